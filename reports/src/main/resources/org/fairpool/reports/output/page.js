// Draws the charts, and makes the page's selectors and buttons work.
(() => {
  'use strict';

  const SAVED_WIDTH = 720;
  const SAVED_MARGIN = 12;

  function save(name, type, text) {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([text], { type }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  function draw(element, chart, view, width, selected) {
    const { height, option } = layOutChart(chart, view, width);
    if (selected) option.legend.selected = selected;
    element.style.height = `${height}px`;
    echarts.dispose(element);
    echarts.init(element, null, { renderer: 'svg', width, height }).setOption(option);
  }

  /** The chart as shown, but at one size whatever the screen. The browser's serialiser keeps names as text. */
  function svgOf(chart, view, selected, caption) {
    const element = document.createElement('div');
    draw(element, chart, view, SAVED_WIDTH - 2 * SAVED_MARGIN, selected);
    const svg = element.querySelector('svg');
    svg.removeAttribute('style');
    // The white background gets a margin, so that no label touches a dark page.
    const size = { width: SAVED_WIDTH, height: Number(svg.getAttribute('height')) + 2 * SAVED_MARGIN };
    const setAll = (node, values) => Object.entries(values).forEach(([key, value]) => node.setAttribute(key, value));
    setAll(svg, { ...size, viewBox: `${-SAVED_MARGIN} ${-SAVED_MARGIN} ${size.width} ${size.height}` });
    setAll(svg.querySelector('rect'), { ...size, x: -SAVED_MARGIN, y: -SAVED_MARGIN });
    const title = document.createElementNS(svg.namespaceURI, 'title');
    title.textContent = view.name ? `${chart.title}: ${view.name}` : chart.title;
    // A note, such as that the data are made up, travels with the chart.
    const description = document.createElementNS(svg.namespaceURI, 'desc');
    description.textContent = [...caption, ...document.querySelectorAll('.remark p')].map((p) => p.textContent).join(' ');
    svg.prepend(title, description);
    const text = new XMLSerializer().serializeToString(svg);
    echarts.dispose(element);
    // XML has no way to write these characters.
    return text.replace(/[\u0000-\u0008\u000b\u000c\u000e-\u001f]/g, ' ');
  }

  function addSelector(figure, chart, onChoice) {
    const select = document.createElement('select');
    chart.views.forEach((view) => select.add(new Option(view.name)));
    select.onchange = () => onChoice(chart.views[select.selectedIndex]);
    const label = document.createElement('label');
    label.append(chart.selector, ' ', chart.views.length > 1 ? select : `— ${chart.views[0].name}`);
    figure.prepend(label);
  }

  for (const figure of document.querySelectorAll('figure')) {
    const chart = JSON.parse(figure.querySelector('script').textContent);
    const plot = figure.querySelector('.plot');
    let view = chart.views[0];
    let width = 0;
    const redraw = () => {
      width = figure.clientWidth || SAVED_WIDTH;
      draw(plot, chart, view, width);
    };
    if (chart.views.length > 1 || view.name) {
      addSelector(figure, chart, (chosen) => {
        view = chosen;
        redraw();
      });
    }
    figure.querySelector('.save-svg').onclick = () => {
      const suffix = chart.views.length > 1 ? `-${view.name.replace(/[^\p{L}\p{N}]+/gu, '-')}` : '';
      const selected = echarts.getInstanceByDom(plot).getOption().legend[0]?.selected;
      const caption = figure.parentElement.querySelectorAll('.caption');
      save(`${chart.name}${suffix}.svg`, 'image/svg+xml', svgOf(chart, view, selected, caption));
    };
    addEventListener('resize', () => figure.clientWidth !== width && redraw());
    addEventListener('beforeprint', () => draw(plot, chart, view, 660));
    addEventListener('afterprint', redraw);
    redraw();
  }

  for (const button of document.querySelectorAll('.save-latex')) {
    const latex = button.closest('section').querySelector('.latex');
    button.onclick = () => save(`${button.dataset.name}.tex`, 'application/x-tex', latex.textContent);
  }

  for (const button of document.querySelectorAll('button.verdict')) {
    button.onclick = () => button.nextElementSibling.showModal();
  }
})();
