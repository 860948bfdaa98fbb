// Lays out a chart for ECharts, and saves it as SVG. The page runs this in a browser and `figures` under Rhino, which
// has no Intl, no spread in a call, and no fresh constant for each turn of a loop. Users' names reach ECharts only as
// plain text or the results of formatter functions, so that none is read as a template, a key or HTML.
var charts = (() => {
  'use strict';

  // Okabe and Ito's colours, less the yellow, which is faint on white. Shapes and tints tell series apart in grey.
  const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#333333', '#8c8c8c'];
  const SHAPES = ['circle', 'path://M0 0H1V1H0Z', 'path://M0 2L1 0L2 2Z', 'path://M0 1L1 0L2 1L1 2Z', 'emptyCircle', 'emptyRect', 'emptyTriangle', 'emptyDiamond', 'path://M1 0H2V1H3V2H2V3H1V2H0V1H1Z'];
  const DASHES = [[6, 4], [2, 3], [10, 3, 2, 3], [14, 5]];
  const BAR_TINTS = [1, 0.4, 0.75, 0.15];
  const VIRIDIS = ['#440154', '#3b528b', '#21918c', '#5ec962', '#fde725'];
  const FLAT = '#d5dbe0';
  const INK = '#1d2329';
  const LINE_HEIGHT = 16;
  const FONT = { fontFamily: 'Helvetica, Arial, sans-serif', fontSize: 13, lineHeight: LINE_HEIGHT, color: INK };
  const MOST_BANDS_TOGETHER = 2;
  const SAVED_WIDTH = 720;
  const SAVED_MARGIN = 12;

  const widthOf = (text) => echarts.format.getTextRect(text, `${FONT.fontSize}px ${FONT.fontFamily}`).width;
  if (typeof document === 'undefined') {
    // With no browser, ECharts guesses Helvetica's widths. A viewer that lacks it may use a font a sixth wider.
    const widths = Array.from({ length: 127 }, (_, code) => (echarts.format.getTextRect(String.fromCharCode(code), '12px').width * FONT.fontSize * 1.17) / 12);
    const widthOfCharacter = (c) => widths[c.charCodeAt(0)] ?? FONT.fontSize * (c < '\u2e80' ? 0.85 : 1);
    echarts.setPlatformAPI({ measureText: (text) => ({ width: String(text).split('').reduce((sum, c) => sum + widthOfCharacter(c), 0) }) });
  }
  const unique = (values) => Array.from(new Set(values));
  const least = (values) => values.reduce((a, b) => Math.min(a, b), Infinity);
  const most = (values) => values.reduce((a, b) => Math.max(a, b), -Infinity);
  const titleOf = (axis) => (axis.unit ? `${axis.label} (${axis.unit})` : axis.label);
  const heightOf = (text) => text.split('\n').length * LINE_HEIGHT;

  function wrap(text, width) {
    const lines = [];
    (text.match(/[^\s-]*[\s-]|[^\s-]+/g) ?? []).forEach((word) => {
      if (lines.length && widthOf((lines.at(-1) + word).trim()) <= width) lines[lines.length - 1] += word;
      else lines.push(word);
    });
    return lines.map((line) => line.trim()).join('\n');
  }

  function numberText(value, axis, digits = 10) {
    if (axis.scale === 'CATEGORIES') return axis.categories[Math.round(value)] ?? '';
    if (axis.scale === 'PERCENT') return `${numberText(100 * value, {}, digits)}%`;
    const size = Math.abs(value);
    const plain = String(Number(value.toPrecision(digits)));
    const text = size !== 0 && (size < 1e-5 || size >= 1e12)
      ? Number(value.toPrecision(Math.min(digits, 3))).toExponential()
      : plain.replace(/\d+/, (whole) => (axis.calendar ? whole : whole.replace(/\B(?=(\d{3})+$)/g, ',')));
    return text.replace('-', '−');
  }

  function tooltip(lines) {
    const box = document.createElement('div');
    box.style.whiteSpace = 'pre-line';
    box.textContent = lines.join('\n');
    return box;
  }

  /** What every chart has: the axes' titles around a plot, under a strip of the given height. */
  function frame(across, up, width, top, plotHeight) {
    const bottom = wrap(across, width - 40);
    const side = wrap(up, plotHeight + 20);
    const left = up ? heightOf(side) + 8 : 4;
    const height = top + plotHeight + heightOf(bottom) + 14;
    const style = { ...FONT, fill: INK, align: 'center', verticalAlign: 'top' };
    return {
      height,
      option: {
        animation: false,
        backgroundColor: '#fff',
        textStyle: FONT,
        grid: { left, right: 22, top, height: plotHeight, containLabel: true },
        graphic: [
          { type: 'text', silent: true, x: (width + left) / 2, y: top + plotHeight + 10, style: { ...style, text: bottom } },
          { type: 'text', silent: true, x: 2, y: top + plotHeight / 2 - 10, rotation: Math.PI / 2, style: { ...style, text: side } },
        ],
      },
    };
  }

  function valueAxis(axis, values, length, { tight = false, gridLines = true } = {}) {
    const whole = values.every(Number.isInteger);
    const [low, high] = [least(values), most(values)];
    const logarithmic = axis.scale === 'LOGARITHMIC';
    const option = {
      type: logarithmic ? 'log' : 'value',
      scale: true,
      splitNumber: Math.max(3, Math.min(8, Math.floor(length / 70))),
      axisLine: { show: true, onZero: false, lineStyle: { color: '#56616b' } },
      axisTick: { show: true },
      axisLabel: { ...FONT, hideOverlap: true, formatter: (value) => numberText(value, axis) },
      splitLine: { show: gridLines, lineStyle: { color: '#e6eaed' } },
    };
    if (!values.length) return option;
    if (logarithmic) {
      const from = Math.floor(Math.log10(low));
      return { ...option, min: 10 ** from, max: 10 ** Math.max(from + 1, Math.ceil(Math.log10(high))) };
    }
    if (high - low <= 1e-9 * Math.abs(high)) {
      // Rounding noise about a constant must not be magnified to fill the plot.
      const step = high === 0 ? 1 : 10 ** Math.floor(Math.log10(Math.abs(high)) + 1e-6);
      const centre = Math.round(high / step);
      return { ...option, min: (centre - 1) * step, max: (centre + 1) * step };
    }
    // An axis of shares must not run on to 120%.
    if (axis.scale === 'PERCENT' && low >= 0 && low < 0.5 && high > 0.9 && high <= 1 + 1e-9) return { ...option, max: 1, splitNumber: 5 };
    if (whole && axis.scale === 'LINEAR') option.minInterval = 1;
    return whole && tight && axis.scale === 'LINEAR' ? { ...option, min: low, max: high } : option;
  }

  /** Room for half of a horizontal axis's last label, which is a round number a little past the values. */
  function rightMargin(axis, values) {
    const reach = most(values.map(Math.abs)) * (axis.scale === 'LOGARITHMIC' ? 10 : 1.5);
    return values.length ? Math.max(22, widthOf(numberText(-reach, axis, 2)) / 2) : 22;
  }

  function categoryAxis(labels, extra) {
    return {
      type: 'category',
      data: labels.map((_, i) => String(i)),
      axisLine: { onZero: false, lineStyle: { color: '#56616b' } },
      axisTick: { show: false },
      ...extra,
      axisLabel: { ...FONT, ...extra.axisLabel, formatter: (index) => labels[index] },
    };
  }

  function heatMap(chart, series, scale, width) {
    const [xs, ys] = [series.x, series.y].map((values) => unique(values).sort((a, b) => a - b));
    const [column, row] = [xs, ys].map((values) => new Map(values.map((value, i) => [value, i])));
    const shades = series.shade.filter((shade) => shade !== null);
    const [low, high] = shades.length ? [least(shades), most(shades)] : [0, 1];
    // One value, give or take rounding, has no scale.
    const flat = high - low <= Math.max(1e-9 * Math.abs(high), scale.scale === 'PERCENT' ? 1e-12 : 0);
    // Enough digits to tell the ends of the scale apart.
    const digits = !flat ? Math.min(8, Math.max(3, 2 + Math.ceil(Math.log10(Math.max(-low, high) / (high - low))))) : 4;
    const key = wrap(flat ? `${series.name}: ${numberText(high, scale, digits)} throughout` : series.name, width - 20);
    const { height, option } = frame(titleOf(chart.x), titleOf(chart.y), width, heightOf(key) + (flat ? 12 : 40), width < 500 ? 280 : 360);
    const labelled = (values, axis) => {
      const exact = values.map((value) => numberText(value, axis));
      const short = exact.every((text) => text.length < 10) ? exact : values.map((value) => numberText(value, axis, 3));
      return categoryAxis(short.map((text) => wrap(text, Math.min(160, Math.max(60, (width - 120) / xs.length)))), {});
    };
    const roomy = ys.length <= 12 && (width - 140) / xs.length > 12 + most(shades.map((shade) => widthOf(numberText(shade, scale, digits))));
    option.graphic.push({ type: 'text', left: 'center', top: 2, style: { ...FONT, fill: INK, text: key } });
    Object.assign(option, {
      xAxis: labelled(xs, chart.x),
      yAxis: labelled(ys, chart.y),
      visualMap: {
        show: !flat, min: low, max: flat ? low + Math.max(1, Math.abs(low)) : high, orient: 'horizontal', left: 'center', top: heightOf(key) + 2,
        itemHeight: Math.min(240, width - 170), itemWidth: 12, hoverLink: false, inRange: { color: flat ? [FLAT, FLAT] : VIRIDIS }, textStyle: FONT,
        text: [high, low].map((value) => numberText(value, scale, digits)),
      },
      tooltip: {
        confine: true,
        formatter: ({ value }) => tooltip([
          `${chart.x.label}: ${numberText(xs[value[0]], chart.x, 6)}`,
          `${chart.y.label}: ${numberText(ys[value[1]], chart.y, 6)}`,
          `${series.name}: ${numberText(value[2], scale, 6)}`]),
      },
      series: [{
        type: 'heatmap', progressive: 0,
        label: { show: roomy, fontFamily: FONT.fontFamily, formatter: ({ value }) => numberText(value[2], scale, digits) },
        data: series.shade.map((shade, i) => [column.get(series.x[i]), row.get(series.y[i]), shade]).filter((cell) => cell[2] !== null),
      }],
    });
    return { height, option };
  }

  /** The ECharts series that draw one of ours. `at` makes a point from a position and a value. */
  function marks(series, { name, colour, shape, tint, dashes, shaped, at, offset, slot, sideways, plottable }) {
    const x = series.x.map((position) => position + offset);
    const y = series.y.map(plottable);
    const [low, high] = [series.low, series.high].map((values) => values.map(plottable));
    // With no zlevel, ECharts warns when the pointer first meets a line.
    const common = { name, zlevel: 0, itemStyle: { color: colour }, progressive: 0, emphasis: { disabled: true } };
    const custom = (renderItem, data, extra) => ({ ...common, type: 'custom', clip: true, data, renderItem, ...extra });
    const points = x.map((position, i) => at(position, y[i]));
    const ranged = x.map((_, i) => i).filter((i) => low[i] != null && high[i] != null);
    const ranges = ranged.map((i) => [x[i], low[i], high[i]]);
    const rangeStyle = { silent: true, tooltip: { show: false }, encode: sideways ? { y: 0, x: [1, 2] } : { x: 0, y: [1, 2] } };
    const drawn = [];

    if (series.mark === 'LINE' || series.mark === 'DASHED') {
      const every = Math.max(1, Math.round(x.length / 9));
      const alone = (i) => y[i - 1] == null && y[i + 1] == null;
      const marked = shaped && series.mark === 'LINE';
      drawn.push({
        ...common, type: 'line', data: points, z: 4, symbol: shape, showAllSymbol: true,
        showSymbol: marked || y.some((value, i) => value !== null && alone(i)),
        symbolSize: (_, { dataIndex: i }) => (alone(i) || (marked && (i + Number(name)) % every === 0) ? 7 : 0),
        lineStyle: { width: series.mark === 'LINE' ? 2 : 1.6, type: series.mark === 'LINE' ? 'solid' : dashes },
      });
      if (!ranges.length) return drawn;
      const runs = [];
      ranged.forEach((i, k) => (ranged[k - 1] === i - 1 ? runs.at(-1).push(i) : runs.push([i])));
      const outline = (run) => [...run.map((i) => at(x[i], high[i])), ...run.map((i) => at(x[i], low[i])).reverse()];
      const band = (api) => runs.map((run) => ({
        type: 'polygon', shape: { points: outline(run).map((point) => api.coord(point)) }, style: { fill: colour, opacity: 0.18 },
      }));
      return [...drawn, custom(({ dataIndex }, api) => (dataIndex ? null : { type: 'group', children: band(api) }), ranges, rangeStyle)];
    }

    if (series.mark === 'BARS') {
      drawn.push(custom(({ dataIndex: i }, api) => {
        if (y[i] === null) return null;
        const corners = [[-1, 0], [1, 0], [1, y[i]], [-1, y[i]]].map(([side, value]) => api.coord(at(x[i] + side * slot * 0.45, value)));
        return { type: 'polygon', shape: { points: corners }, style: { fill: tint, stroke: colour } };
      }, points, { encode: { x: 0, y: 1 } }));
    } else if (series.mark === 'JOINED') {
      drawn.push({ ...common, type: 'line', data: points, z: 5, symbol: shape, showAllSymbol: true, symbolSize: x.length > 30 ? 5 : 8, lineStyle: { width: 1.5 } });
    } else {
      drawn.push({ ...common, type: 'scatter', data: points, z: 5, symbol: shape, symbolSize: x.length > 60 ? 5 : 9, itemStyle: { color: colour, opacity: 1 } });
    }
    if (!ranges.length) return drawn;
    const style = { stroke: series.mark === 'BARS' ? INK : colour, lineWidth: 1.5 };
    const segment = ([x1, y1], [x2, y2]) => ({ type: 'line', shape: { x1, y1, x2, y2 }, style });
    const [dx, dy] = sideways ? [0, 4] : [4, 0];
    const cap = ([px, py]) => segment([px - dx, py - dy], [px + dx, py + dy]);
    return [...drawn, custom(({ dataIndex }, api) => {
      const range = ranges[dataIndex];
      const [from, to] = range.slice(1).map((end) => api.coord(at(range[0], end)));
      return { type: 'group', children: [segment(from, to), cap(from), cap(to)] };
    }, ranges, { ...rangeStyle, z: 4 })];
  }

  function legend(view, names, styleOf, width) {
    if (!names.length) return { option: { show: false }, height: 12 };
    const labels = new Map(names.map((name) => [styleOf(name).name, wrap(name, width - 60)]));
    let [height, rowHeight, used] = [0, 0, 0];
    labels.forEach((label) => {
      const needed = most(label.split('\n').map(widthOf)) + 47;
      if (used && used + needed > width) [height, rowHeight, used] = [height + rowHeight, 0, 0];
      used += needed;
      rowHeight = Math.max(rowHeight, heightOf(label) + 14);
    });
    const data = names.map((name) => {
      const first = view.series.find((series) => series.name === name);
      const entry = { name: styleOf(name).name };
      const { tint, colour } = styleOf(name);
      if (first.mark === 'BARS') return { ...entry, icon: 'rect', itemStyle: { color: tint, borderColor: colour, borderWidth: 1 } };
      const bare = first.mark === 'DASHED' || (first.mark === 'LINE' && !styleOf(name).shaped);
      return bare ? { ...entry, itemStyle: { opacity: 0 } } : entry;
    });
    const option = { data, top: 0, left: 0, padding: [2, 0], itemGap: 14, itemWidth: 26, itemHeight: 10, textStyle: FONT, formatter: (id) => labels.get(id) };
    return { option, height: height + rowHeight + 6 };
  }

  /** Gives the look of each name. A page from 1.0 has no styles, and numbers its names in order. */
  function styles(view) {
    const named = (mark) => unique(view.series.filter((series) => !mark || series.mark === mark).map((series) => series.name));
    const [names, dashed, shaped] = [named(), named('DASHED'), named('LINE').length > 1];
    return (name) => {
      const i = view.series.find((series) => series.name === name).style ?? names.indexOf(name);
      const colour = COLOURS[i % COLOURS.length];
      const tint = echarts.color.lerp(BAR_TINTS[i % BAR_TINTS.length], ['#fff', colour]);
      const dashes = DASHES[Math.max(0, dashed.indexOf(name)) % DASHES.length];
      return { name: String(i), colour, tint, dashes, shape: SHAPES[i % SHAPES.length], shaped };
    };
  }

  const plottableOn = (axis) => (value) => (axis.scale === 'LOGARITHMIC' && !(value > 0) ? null : value);
  const positionsOf = (view) => view.series.flatMap((series) => series.x).filter((position) => position !== null);
  const valuesOf = (chart, view) => view.series
    .flatMap((series) => [series.y, series.low, series.high, series.mark === 'BARS' ? [0] : []].flat())
    .concat(chart.references).map(plottableOn(chart.y)).filter((value) => value !== null);

  /** The lines of reference, with unseen points that keep themselves within the axes. */
  const guides = (chart, points, sideways) => ({
    type: 'scatter', silent: true, symbolSize: 0, tooltip: { show: false }, data: points,
    markLine: {
      silent: true, symbol: 'none', precision: 12, label: { show: false }, lineStyle: { color: '#56616b', type: 'solid', width: 1 },
      data: chart.references.map((value) => (sideways ? { xAxis: value } : { yAxis: value })),
    },
  });

  /** `owners` has our series for each of ECharts'. */
  const pointer = (chart, owners, trigger) => ({
    trigger,
    confine: true,
    formatter: (hovered) => {
      const items = [hovered].flat();
      const text = (value) => numberText(value, chart.y, 6);
      const lines = items.map(({ seriesIndex, dataIndex: i }) => {
        const series = owners[seriesIndex];
        const range = series.low[i] == null ? '' : ` (${text(series.low[i])} to ${text(series.high[i])})`;
        return `${series.name || chart.y.label}: ${series.y[i] === null ? 'none' : text(series.y[i])}${range}`;
      });
      const position = owners[items[0].seriesIndex].x[items[0].dataIndex];
      return tooltip([`${chart.x.label}: ${numberText(position, chart.x, 6)}`, ...lines]);
    },
  });

  function plot(chart, view, width) {
    const styleOf = styles(view);
    const categories = chart.x.scale === 'CATEGORIES' ? chart.x.categories : null;
    const room = (width - 100) / (categories?.length || 1) - 8;
    const sideways = Boolean(categories?.some((name) => widthOf(name) > room));
    const at = (position, value) => (sideways ? [value, position] : [position, value]);
    const plottable = plottableOn(chart.y);
    const abreast = categories ? view.series.filter((series) => series.mark === 'BARS' || series.mark === 'POINTS') : [];
    const bars = view.series.some((series) => series.mark === 'BARS');
    const slot = Math.min(0.8 / abreast.length, bars ? 0.6 : 0.2);

    const owners = [];
    const drawn = view.series.flatMap((series) => {
      const offset = abreast.includes(series) ? (abreast.indexOf(series) - (abreast.length - 1) / 2) * slot : 0;
      const parts = marks(series, { ...styleOf(series.name), at, offset, slot, sideways, plottable });
      parts.forEach(() => owners.push(series));
      return parts;
    });
    const [values, positions] = [valuesOf(chart, view), positionsOf(view)];
    drawn.push(guides(chart, (bars ? [0] : []).concat(chart.references).map((value) => at(positions[0], plottable(value))), sideways));

    const key = legend(view, unique(view.series.map((series) => series.name)).filter(Boolean), styleOf, width);
    const labels = categories?.map((name) => (sideways ? wrap(name, width * 0.3) : name));
    const plotHeight = sideways
      ? 40 + labels.length * Math.max(28, most(labels.map(heightOf)) + 6, 12 * abreast.length + 10)
      : Math.max(260, Math.min(360, width * 0.5));
    const { height, option } = frame(titleOf(sideways ? chart.y : chart.x), titleOf(sideways ? chart.x : chart.y), width, key.height, plotHeight);
    const lines = view.series.every((series) => series.mark === 'LINE' || series.mark === 'DASHED');
    option.grid.right = sideways ? rightMargin(chart.y, values) : rightMargin(chart.x, categories ? [] : positions);
    const valuesAxis = valueAxis(chart.y, values, sideways ? width * 0.5 : plotHeight);
    // Marks sit on a hidden numeric axis, so that several can stand abreast within a category.
    const positionsAxis = categories
      ? [{ type: 'value', show: false, min: -0.5, max: categories.length - 0.5, inverse: sideways, axisLabel: { show: false } },
        categoryAxis(labels, { position: sideways ? 'left' : 'bottom', inverse: sideways, axisLabel: { interval: 0 } })]
      : valueAxis(chart.x, positions, width * 0.7, { tight: lines, gridLines: false });
    Object.assign(option, {
      legend: key.option,
      xAxis: sideways ? valuesAxis : positionsAxis,
      yAxis: sideways ? positionsAxis : valuesAxis,
      series: drawn,
      tooltip: pointer(chart, owners, lines && !categories ? 'axis' : 'item'),
    });
    return { height, option };
  }

  /** A panel for each name that has a band, all on the same axes, with the others' middles in grey behind. */
  function smallMultiples(chart, view, panels, width) {
    const styleOf = styles(view);
    const plottable = plottableOn(chart.y);
    const [values, positions] = [valuesOf(chart, view), positionsOf(view)];
    const everywhere = unique(view.series.map((series) => series.name)).filter((name) => name && !panels.includes(name));
    const key = legend(view, everywhere, styleOf, width);
    const columns = width < 560 ? 1 : panels.length === 4 ? 2 : 3;
    const cellWidth = (width - 44) / columns;
    const titles = panels.map((name) => wrap(name, cellWidth - 16));
    const titleHeight = most(titles.map(heightOf)) + 12;
    const rows = Math.ceil(panels.length / columns);
    const cellHeight = titleHeight + (rows === 1 ? 260 : 190);
    const { height, option } = frame(titleOf(chart.x), titleOf(chart.y), width, key.height, rows * cellHeight - 8);
    const left = option.grid.left;
    const step = (width - left) / columns;
    const corners = [[least(positions), least(values)], [most(positions), most(values)]];
    const owners = [];
    Object.assign(option, { legend: key.option, grid: [], xAxis: [], yAxis: [], series: [], tooltip: pointer(chart, owners, 'axis') });
    panels.forEach((name, i) => {
      const [x, y] = [left + (i % columns) * step, key.height + Math.floor(i / columns) * cellHeight];
      const add = (owner) => (part) => {
        owners.push(owner);
        option.series.push({ ...part, xAxisIndex: i, yAxisIndex: i });
      };
      const style = { ...FONT, fontWeight: 'bold', fill: INK, align: 'center', verticalAlign: 'top', text: titles[i] };
      option.graphic.push({ type: 'text', silent: true, x: x + step / 2 + 8, y, style });
      option.grid.push({ left: x, top: y + titleHeight, width: step - 18, height: cellHeight - titleHeight - 8, containLabel: true });
      option.xAxis.push({ ...valueAxis(chart.x, positions, step * 0.7, { tight: true, gridLines: false }), gridIndex: i });
      option.yAxis.push({ ...valueAxis(chart.y, values, cellHeight), gridIndex: i });
      view.series.forEach((series) => {
        if (series.name === name || !panels.includes(series.name)) {
          marks(series, { ...styleOf(series.name), at: (a, b) => [a, b], offset: 0, plottable }).forEach(add(series));
        } else if (series.mark === 'LINE' && panels.length <= COLOURS.length) {
          const data = series.x.map((position, k) => [position, plottable(series.y[k])]);
          add(series)({ type: 'line', data, zlevel: 0, z: 3, showSymbol: false, emphasis: { disabled: true }, itemStyle: { color: '#aab3bb' }, lineStyle: { width: 1 } });
        }
      });
      add(null)(guides(chart, corners, false));
    });
    return { height, option, note: panels.length <= COLOURS.length ? 'Grey lines are those of the other panels.' : '' };
  }

  /** The ECharts option for one view of a chart at a given width, and the height that it needs. */
  function layOut(chart, view, width) {
    const calendar = view.series.every((series) => series.x.every((x) => Number.isInteger(x) && x > 1800 && x < 2400));
    const dated = { ...chart, x: { ...chart.x, calendar } };
    if (view.series[0].mark === 'HEAT') return heatMap(dated, view.series[0], view.values ?? {}, width);
    // A saved chart has no selector, so its axis must say what was chosen.
    dated.y = view.values ?? (chart.y.label === chart.selector ? { ...chart.y, label: view.name } : chart.y);
    const banded = unique(view.series.filter((series) => series.mark === 'LINE' && series.low.length).map((series) => series.name));
    return banded.length > MOST_BANDS_TOGETHER && chart.x.scale !== 'CATEGORIES'
      ? smallMultiples(dated, view, banded, width)
      : plot(dated, view, width);
  }

  /** ECharts' own serialiser would let a name through as markup. XML has no way to write control characters. */
  function xml({ tag, attrs, text, children }) {
    const escaped = (value) => String(value).replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`).replace(/[\u0000-\u001f]/g, ' ');
    const attributes = Object.entries(attrs ?? {})
      .filter(([, value]) => value != null && value !== false)
      // Converters to PDF ignore a baseline, and all of them know a shift.
      .map(([key, value]) => (key === 'dominant-baseline' ? ' dy="0.35em"' : ` ${key}="${escaped(value)}"`));
    return `<${tag}${attributes.join('')}>${escaped(text ?? '')}${(children ?? []).map(xml).join('')}</${tag}>${tag === 'title' ? '' : '\n'}`;
  }

  /**
   * A view as an SVG file, of one size whatever the screen. It stands alone, with its title above and its caption below.
   * `remarks`, such as that the data are made up, travel in its description. `selected` is the state of the legend, if any.
   */
  function svg(chart, view, caption, remarks, selected) {
    const width = SAVED_WIDTH - 2 * SAVED_MARGIN;
    const { height, option, note } = layOut(chart, view, width);
    if (selected) option.legend.selected = selected;
    const drawing = echarts.init(null, null, { renderer: 'svg', ssr: true, width, height });
    drawing.setOption(option);
    const root = drawing.getZr().painter.renderToVNode({ compress: true });
    const title = view.name ? `${chart.title}: ${view.name}` : chart.title;
    const [above, below] = [wrap(title, width * 0.9), wrap(`${caption} ${note ?? ''}`.trim(), width)];
    const [top, bottom] = [above, below].map((words) => (words ? heightOf(words) + SAVED_MARGIN : 0));
    const write = (words, y, weight) => words.split('\n').filter(Boolean).forEach((line, i) => root.children.push({
      tag: 'text', text: line,
      attrs: { x: 0, y: y + i * LINE_HEIGHT + FONT.fontSize, fill: INK, 'font-family': FONT.fontFamily, 'font-size': FONT.fontSize, 'font-weight': weight },
    }));
    write(above, -top, 'bold');
    write(below, height + SAVED_MARGIN, 'normal');
    // The white background gets a margin, so that no label touches a dark page.
    const size = { width: SAVED_WIDTH, height: top + height + bottom + 2 * SAVED_MARGIN };
    Object.assign(root.attrs, size, { viewBox: `${-SAVED_MARGIN} ${-SAVED_MARGIN - top} ${size.width} ${size.height}` });
    Object.assign(root.children[0].attrs, size, { x: -SAVED_MARGIN, y: -SAVED_MARGIN - top });
    root.children.unshift({ tag: 'title', text: title }, { tag: 'desc', text: `${caption} ${remarks}`.trim() });
    const text = xml(root);
    drawing.dispose();
    return text;
  }

  return { layOut, svg, SAVED_WIDTH };
})();
