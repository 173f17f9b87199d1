// The first screen.
import {throughput} from './chart.js';
import {badge, count, el, faint, get, isolated, link, number, pager, recordTiles, section, table, tabs, time, totals}
  from './dom.js';

export async function overview(place, status) {
  const files = await get('files', {find: place.find, show: place.show, page: place.page});
  // A part that comes and goes keeps its place, so that the search box stays the same element.
  return [
    el('p', {class: 'faint'}, `Records since the start at ${time(status.started)}`),
    totals(...recordTiles(status.records), ['Files', status.filesDone + status.filesFailed]),
    throughput(place, status.throughput),
    destinations(status.destinations),
    el('div', {}, status.harvests.length > 0 && harvests(status.harvests)),
    reading(status.reading),
    finished(place, files),
  ];
}

export function destinationBadge({heldUp, backlog, deadLetters}) {
  if (heldUp || backlog < 0) return badge('bad', 'Held up');
  if (backlog > 0) return badge('busy', 'Delivering');
  return deadLetters > 0 ? badge('warn', 'Dead letters') : badge('good', 'Up to date');
}

const countColumns = of => [
  ['Delivered', 'number', row => count(of(row).delivered)],
  ['Filtered', 'number', row => count(of(row).filtered)],
  ['Rejected', 'number', row => count(of(row).rejected, 'bad')],
];

function destinations(rows) {
  return section('destinations', 'Destinations', null, table([
    ['Name', null, row => link({view: 'destination', name: row.name}, row.name)],
    ['State', 'short', destinationBadge],
    ['Backlog', 'number', row => count(row.backlog)],
    ['Dead letters', 'number', row => count(row.deadLetters, 'warn')],
    ...countColumns(row => row.counts),
  ], rows, 'None is configured.'));
}

function harvests(rows) {
  const state = row => row.heldUp ? badge('bad', 'Held up') : row.next ? badge('good', 'Up to date') : badge('busy', 'Harvesting');
  return section('harvests', 'Harvests', null, table([
    ['Name', null, row => [row.name, ' ', faint(row.url)]],
    ['State', 'short', state],
    ['Last complete', 'short', row => row.finished ? time(row.finished) : faint('never')],
    ['Next', 'short', row => row.next && time(row.next)],
    ['Records', 'number', row => count(row.saved)],
  ], rows));
}

function reading(rows) {
  const percent = row => Math.min(100, Math.floor(100 * row.bytesRead / Math.max(row.size, 1)));
  return section('reading', 'Being read', null, table([
    ['File', null, row => isolated(row.name)],
    ['Source', 'short', row => row.source],
    ['Progress', 'short', row => [
      el('progress', {max: 100, value: percent(row), 'aria-label': 'Progress'}), `${percent(row)}%`]],
    ['Read', 'number', row => count(row.counts.read)],
    ...countColumns(row => row.counts),
  ], rows, 'No file at the moment.'));
}

export function fileBadge(failed, rejected, rejectedByOutbox) {
  if (failed) return badge('bad', 'Failed');
  if (rejected > 0) return badge('warn', 'Rejects');
  return rejectedByOutbox > 0 ? badge('warn', 'Outbox rejects') : badge('good', 'Done');
}

function finished(place, {rows, skipped, rowsAPage, matching, unlisted}) {
  const tools = [
    tabs(place, 'show', [['', 'All'], ['troubled', 'Failed or with rejects']]),
    el('input', {type: 'search', id: 'find', maxlength: 200, placeholder: 'Find a file', 'aria-label': 'Find a file',
      value: place.find}),
  ];
  return section('files', 'Finished files', tools,
    table([
      ['File', null, row => link({view: 'file', name: row.name}, isolated(row.name))],
      ['Source', 'short', row => row.source],
      ['Finished', 'short', row => faint(time(row.finished))],
      ['State', 'short', row => fileBadge(row.failed, row.rejected, row.rejectedByOutbox)],
      ['Read', 'number', row => count(row.read)],
      ...countColumns(row => row),
      ['Repaired', 'number', row => count(row.repaired)],
    ], rows, place.find || place.show ? 'No file matches.' : 'None yet. Drop a file into the inbox.'),
    pager(place, skipped / rowsAPage + 1, skipped + rows.length < matching,
      `${number(skipped + 1)} to ${number(skipped + rows.length)} of ${number(matching)}`),
    unlisted > 0 && el('p', {class: 'faint'}, `${number(unlisted)} older reports are on the disk, but not listed. `,
      place.find && link({view: 'file', name: place.find}, 'Open the file of exactly this name')));
}
