// Has ECharts draw each chart of the page's data into its <figure>. Text from the data never passes through HTML.
'use strict';

const FONT = 'Helvetica, Arial, Liberation Sans, sans-serif';
const INK = '#1c2430';
const SOFT = '#5d6877';
const RED = '#b3261e';
const OURS = ['#1763b8', '#e07b1a', '#17906b', '#9453b8', '#2ba7c9', '#8a6d3b', '#d4579b', '#7d8c1f'];
const THEIRS = ['#1c2430', '#b0357a', '#2f8a3c', '#7a5bd0', '#9a6a12'];
// As paths, because a legend stretches ECharts' own shapes.
const MARKERS = ['emptyCircle', ...['M0 0H8V8H0Z', 'M4 0L8 8H0Z', 'M4 0L8 4L4 8L0 4Z'].map(path => `emptyPath://${path}`)];
const CROSS = 'path://M0 1L1 0L4 3L7 0L8 1L5 4L8 7L7 8L4 5L1 8L0 7L3 4Z';
const MARGIN = { left: 82, right: 18, top: 54, bottom: 46 };
const LEGEND = { row: 20, icon: 24, gap: 24, longestName: 48 };
const COLOUR_BAR_WIDTH = 76;

const brief = value => String(Number(value.toPrecision(6)));
const minus = text => text.replace('-', '−');
const cycle = (list, place) => list[place % list.length];

/** Rich text in which "C_p" has its subscript. Only our own titles come here. */
function symbol(title) {
  const text = title.replace(/(\w)_(\w+)/, '{main|$1}{sub|$2}');
  const rich = { main: { fontSize: 14, fontStyle: 'italic' }, sub: { fontSize: 10, padding: [8, 0, 0, 1] } };
  return { text, style: { color: INK, fontSize: 13, rich } };
}

function decade(power) {
  const raised = digit => (digit === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[digit]);
  return '10' + [...String(Math.round(power))].map(raised).join('');
}

// A logarithmic axis is a linear one of the logarithms, because ECharts' own ignores the interval between its ticks.
const BASES = { decades: 10, octaves: 2 };
const placeOn = ({ kind }, value) => (BASES[kind] ? Math.log(value) / Math.log(BASES[kind]) : value);
const valueOn = ({ kind }, place) => (BASES[kind] ? BASES[kind] ** place : place);

/** Whole powers round the data, with at most eight ticks between them. */
function wholePowers(powers) {
  const max = Math.ceil(powers.reduce((a, b) => Math.max(a, b), -Infinity) - 1e-6);
  const low = Math.min(max - 1, Math.floor(powers.reduce((a, b) => Math.min(a, b), Infinity) + 1e-6));
  const interval = Math.ceil((max - low) / 8);
  return { min: max - interval * Math.ceil((max - low) / interval), max, interval };
}

function axisOf(chart, name) {
  const { title, kind, range } = chart[name];
  const label = symbol(title);
  const tick = place => (kind === 'decades' && Number.isInteger(place) ? decade(place) : minus(brief(valueOn({ kind }, place))));
  const axis = {
    type: 'value',
    scale: true,
    min: range[0],
    max: range[1],
    inverse: kind === 'reversed',
    splitNumber: name === 'x' ? 5 : 6,
    minInterval: kind === 'count' ? 1 : 0,
    name: label.text,
    nameTextStyle: label.style,
    nameLocation: 'middle',
    nameGap: name === 'x' ? 26 : 61,
    axisLine: { show: true, onZero: false, lineStyle: { color: SOFT } },
    axisTick: { show: true },
    splitLine: { show: !chart.picture, lineStyle: { color: '#e9edf2' } },
    axisLabel: { color: SOFT, hideOverlap: true, formatter: tick },
  };
  if (chart.picture) {
    Object.assign(axis.axisLabel, { showMinLabel: false, showMaxLabel: false });
  }
  const powers = () => chart.series.flatMap(series => series[name]).filter(value => value > 0).map(value => placeOn({ kind }, value));
  return BASES[kind] ? { ...axis, ...wholePowers(powers()) } : axis;
}

function looks({ style, colour, x }) {
  const line = (color, width, type = 'solid') => ({ color, symbol: 'none', lineStyle: { width, type } });
  const markers = (color, shape, symbolSize) => ({
    type: 'scatter', color, symbol: shape, symbolSize, symbolKeepAspect: true, itemStyle: { opacity: 1, borderWidth: 1 },
  });
  switch (style) {
    case 'line': return { ...line(cycle(OURS, colour), 2), z: 4 };
    case 'dashed': return { ...line(cycle(OURS, colour), 2, [6, 3]), z: 4 };
    case 'points': return { ...line(cycle(OURS, colour), 2), symbol: 'circle', symbolSize: x.length > 1 ? 7 : 11, z: 4 };
    case 'guide': return line('#8792a1', 1.2, [5, 4]);
    case 'outline': return { ...line(INK, 1), silent: true, z: 4 };
    case 'error_bar': return { ...line(INK, 1.5), symbol: 'rect', symbolSize: [12, 2], z: 5 };
    case 'flagged': return { ...markers(RED, CROSS, 11), z: 6 };
    default: return { ...markers(cycle(THEIRS, colour), cycle(MARKERS, colour), x.length > 200 ? 3 : 5.5), z: 3 };
  }
}

function seriesOf(series, chart) {
  const plottable = (value, axis) => value !== null && (!BASES[axis.kind] || value > 0);
  const point = (x, y) => (plottable(x, chart.x) && plottable(y, chart.y) ? [placeOn(chart.x, x), placeOn(chart.y, y)] : ['-', '-']);
  const data = series.x.map((x, k) => point(x, series.y[k]));
  return { type: 'line', name: series.name || undefined, data, showAllSymbol: true, progressive: 0, ...looks(series) };
}

/** The legend, and the height that its rows take at this width. */
function legendOf(chart, width) {
  const half = LEGEND.longestName / 2;
  const shorten = name => (name.length > LEGEND.longestName ? name.slice(0, half) + '…' + name.slice(-half) : name);
  const named = new Map(chart.series.filter(series => series.name).map(series => [series.name, series]));
  const ruler = document.createElement('canvas').getContext('2d');
  ruler.font = `12px ${FONT}`;
  let rows = 0;
  let room = 0;
  for (const name of named.keys()) {
    const needed = LEGEND.icon + 5 + ruler.measureText(shorten(name)).width + LEGEND.gap;
    rows += needed > room ? 1 : 0;
    room = (needed > room ? width - 10 : room) - needed;
  }
  const isBare = series => looks(series).symbol === 'none';
  const data = [...named].map(([name, series]) => (isBare(series) ? { name, itemStyle: { opacity: 0 } } : { name }));
  const textStyle = { color: INK, padding: [0, 16, 0, 0] };
  const legend = { data, textStyle, bottom: 0, itemWidth: LEGEND.icon, itemHeight: 9, itemGap: 8, formatter: shorten };
  return { legend, height: rows * LEGEND.row };
}

/** The picture of a field, which follows the axes when they zoom. */
function pictureOf({ picture, x, y }) {
  const renderItem = (_, api) => {
    const [a, b] = [0, 1].map(end => api.coord([x.range[end], y.range[end]]));
    const style = { image: picture.image, x: a[0], y: Math.min(a[1], b[1]), width: b[0] - a[0], height: Math.abs(b[1] - a[1]) };
    return { type: 'image', style };
  };
  return { type: 'custom', renderItem, data: [[x.range[0], y.range[0]]], clip: true, silent: true, z: 1 };
}

function colourBarOf({ colours, floor, step, quantity }, grid) {
  const x = grid.left + grid.width + 16;
  const height = Math.max(grid.height, 140);
  const yOf = band => grid.top + height * (1 - band / colours.length);
  const shapes = colours.map((fill, band) => ({
    type: 'rect', style: { fill }, shape: { x, y: yOf(band + 1), width: 16, height: height / colours.length + 0.5 },
  }));
  const every = [1, 2, 5, 10].find(bands => (bands * height) / colours.length > 34) || 20;
  for (let band = 0; band <= colours.length; band++) {
    const multiple = Math.round(floor / step) + band;
    if (multiple % every === 0) {
      const style = { text: minus(brief(multiple * step)), fill: SOFT, font: `12px ${FONT}`, verticalAlign: 'middle' };
      shapes.push({ type: 'text', x: x + 22, y: yOf(band), style });
    }
  }
  const label = symbol(quantity);
  shapes.push({ type: 'text', x, y: grid.top - 24, style: { text: label.text, fill: INK, font: `13px ${FONT}`, rich: label.style.rich } });
  return shapes;
}

function gridOf(chart, width) {
  const grid = { left: MARGIN.left, top: MARGIN.top, width: width - MARGIN.left - MARGIN.right };
  if (!chart.picture) {
    return { ...grid, height: Math.min(400, Math.max(240, 0.66 * grid.width)) };
  }
  const length = axis => axis.range[1] - axis.range[0];
  const room = grid.width - COLOUR_BAR_WIDTH;
  const scale = Math.min(room / length(chart.x), 520 / length(chart.y));
  return { ...grid, left: grid.left + (room - scale * length(chart.x)) / 2, width: scale * length(chart.x), height: scale * length(chart.y) };
}

function tooltipOf(chart) {
  const formatter = ({ seriesIndex, value }) => {
    const tip = document.createElement('span');
    tip.textContent = `${chart.series[seriesIndex].name} (${brief(valueOn(chart.x, value[0]))}, ${brief(valueOn(chart.y, value[1]))})`;
    return tip;
  };
  return { trigger: 'item', confine: true, formatter };
}

/** Lays a chart out for its figure's present width. */
function draw(plot, chart, caption, width) {
  const grid = gridOf(chart, width);
  const { legend, height } = legendOf(chart, width);
  const series = chart.series.map(each => seriesOf(each, chart));
  const zoom = { type: 'inside', filterMode: 'none', zoomOnMouseWheel: 'shift', preventDefaultMouseMove: false };
  plot.resize({ width, height: MARGIN.top + Math.max(grid.height, 140) + MARGIN.bottom + height + 4 });
  plot.setOption({
    animation: false,
    backgroundColor: '#fff',
    textStyle: { fontFamily: FONT },
    title: {
      left: 4,
      top: 6,
      padding: 0,
      itemGap: 6,
      text: chart.title,
      textStyle: { color: INK, fontSize: 14, lineHeight: 18 },
      subtext: caption,
      subtextStyle: { color: SOFT, fontSize: 11, width: width - 16, overflow: 'truncate' },
    },
    grid,
    legend,
    xAxis: axisOf(chart, 'x'),
    yAxis: axisOf(chart, 'y'),
    tooltip: tooltipOf(chart),
    dataZoom: [{ ...zoom, xAxisIndex: 0 }, { ...zoom, yAxisIndex: 0 }],
    series: chart.picture ? [...series, pictureOf(chart)] : series,
    graphic: chart.picture ? colourBarOf(chart.picture, grid) : [],
  }, { notMerge: true });
}

function svgOf(figure) {
  return 'data:image/svg+xml,' + encodeURIComponent(new XMLSerializer().serializeToString(figure.querySelector('svg')));
}

/** At three times the size on the screen, which is sharp on a slide. */
async function pngOf(figure) {
  const image = new Image();
  image.src = svgOf(figure);
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width: 3 * image.width, height: 3 * image.height });
  canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL();
}

function addButtons(figure, title) {
  const buttons = figure.appendChild(document.createElement('nav'));
  for (const [format, urlOf] of [['png', pngOf], ['svg', svgOf]]) {
    const button = buttons.appendChild(document.createElement('button'));
    button.textContent = format.toUpperCase();
    button.onclick = async () => {
      Object.assign(document.createElement('a'), { href: await urlOf(figure), download: `${title}.${format}` }).click();
    };
  }
}

const report = JSON.parse(document.getElementById('data').textContent);
document.querySelectorAll('figure').forEach((figure, place) => {
  const chart = report.charts[place];
  const frame = figure.appendChild(document.createElement('div'));
  const plot = echarts.init(frame, null, { renderer: 'svg', width: figure.clientWidth, height: 1 });
  const redraw = () => draw(plot, chart, report.caption, figure.clientWidth);
  redraw();
  addEventListener('resize', redraw);
  frame.addEventListener('dblclick', redraw);
  // ECharts would take every turn of the wheel for itself, and the page would not scroll.
  figure.addEventListener('wheel', event => event.shiftKey || event.stopPropagation(), { capture: true, passive: true });
  addButtons(figure, chart.title);
});
