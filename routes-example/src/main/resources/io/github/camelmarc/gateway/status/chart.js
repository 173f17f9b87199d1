// The throughput chart: one bar for each step of time.
import {el, faint, number, section, tabs, time} from './dom.js';

const RANGES = [['10m', '10 minutes'], ['2h', '2 hours'], ['24h', '24 hours']];

/** Returns the next of 1, 2, 4, 6 or 10 times a power of ten, whose half is round too. */
function roundUp(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return [1, 2, 4, 6, 10].find(factor => factor * power >= value) * power;
}

export function throughput(place, allSeries) {
  const {stepSeconds, lastStart, counts} = allSeries[Math.max(0, RANGES.findIndex(([key]) => key === place.range))];
  const start = index => time(lastStart - (counts.length - 1 - index) * stepSeconds * 1000);
  const peak = Math.max(...counts) / stepSeconds;
  const top = roundUp(peak || 10);
  const total = counts.reduce((sum, count) => sum + count);
  const summary = `${number(total)} records read, at most ${number(peak)} a second`;

  const lines = [0, 50, 100].map(y => el('line', {x1: 0, x2: counts.length, y1: y, y2: y}));
  const bars = counts.map((count, index) => {
    const height = Math.max(1, 100 * count / stepSeconds / top);
    return count > 0 && el('rect', {x: index + .1, width: .8, y: 100 - height, height},
      el('title', {}, `${start(index)}: ${number(count)} records in ${stepSeconds} s`));
  });
  const marks = [0, .25, .5, .75, 1].map(share => Math.min(share * counts.length, counts.length - 1));
  return section('throughput', ['Records a second ', faint(`· ${number(total)} in all`)], tabs(place, 'range', RANGES, {}),
    el('div', {class: 'chart'},
      el('div', {class: 'scale'}, [top, top / 2, 0].map(value => el('span', {}, number(value)))),
      el('svg', {viewBox: `0 0 ${counts.length} 100`, preserveAspectRatio: 'none', role: 'img', 'aria-label': summary},
        lines, bars),
      el('div', {class: 'times'}, marks.map(index => el('span', {}, start(index).slice(11, 16))))));
}
