// Draws the charts, and makes the page's selectors and buttons work.
(() => {
  'use strict';

  function save(name, type, text) {
    const link = document.createElement('a');
    link.href = URL.createObjectURL(new Blob([text], { type }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  }

  function draw(element, chart, view, width) {
    const { height, option } = charts.layOut(chart, view, width);
    element.style.height = `${height}px`;
    echarts.dispose(element);
    echarts.init(element, null, { renderer: 'svg', width, height }).setOption(option);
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
      width = figure.clientWidth || charts.SAVED_WIDTH;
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
      const caption = figure.parentElement.querySelector('.caption')?.textContent ?? '';
      const remarks = [...document.querySelectorAll('.remark p')].map((remark) => remark.textContent).join(' ');
      save(`${chart.name}${suffix}.svg`, 'image/svg+xml', charts.svg(chart, view, caption, remarks, selected));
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
