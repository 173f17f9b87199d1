// The pages of one file, one destination, and one file of rejected records.
import {count, download, el, faint, get, isolated, link, notice, number, pager, recordTiles, Refusal, section, table,
  tabs, time, totals} from './dom.js';
import {destinationBadge, fileBadge} from './overview.js';

const KINDS = [['', 'Rejected records'], ['repair', 'Repairs'], ['warning', 'Warnings'], ['finding', 'Validation']];

function heading(name, state, ...facts) {
  return el('div', {}, link({}, '← Overview'), el('div', {class: 'bar'}, el('h1', {}, isolated(name)), state),
    el('p', {class: 'faint'}, ...facts));
}

function problems(place, {rows, skipped, rowsAPage, more}, ownFile) {
  const where = row => row.line ? `line ${number(row.line)}` : row.offset != null ? `byte ${number(row.offset)}` : '';
  const reason = row => [
    row.file && row.file !== ownFile && el('div', {class: 'faint'}, 'In ', isolated(row.file)),
    ownFile && row.destination && faint(`For the ${row.destination} alone: `),
    row.path && el('code', {}, row.path, ' '),
    isolated(row.message),
  ];
  return [
    table([
      ['Record', 'short', row => row.position && number(row.position)],
      ['At', 'short', row => faint(where(row))],
      ['001', 'id', row => isolated(row.id)],
      ['Code', 'short', row => [el('code', {}, row.code), row.severity && faint(` ${row.severity}`)]],
      ['Reason', null, reason],
    ], rows, 'None.'),
    pager(place, skipped / rowsAPage + 1, more, `${number(skipped + 1)} to ${number(skipped + rows.length)}`),
  ];
}

function original(label, file) {
  return el('p', {}, label, ': ', link({view: 'rejects', ...file}, 'view'), ' or ', download('rejects', file, 'download'));
}

export async function file(place) {
  const {name} = place;
  const found = await get('file', {name, kind: place.kind, page: place.page});
  const {report} = found;
  const codes = [report, report.outbox ?? {}]
    .flatMap(tally => [...Object.entries(tally.problemCounts ?? {}), ...Object.entries(tally.findingCounts ?? {})])
    .sort((one, other) => other[1] - one[1]);
  return [
    heading(name, fileBadge(report.status === 'failed', report.rejected, report.outbox?.rejected),
      `${number(report.bytes)} bytes from ${report.source}, finished at ${time(report.finished)} · `,
      download('report', {name}, 'Download the report')),
    report.reason && notice('bad', report.reason),
    totals(...recordTiles(report)),
    section('problems', 'Problems', tabs(place, 'kind', KINDS),
      !place.kind && found.rejects && original('The original bytes of the rejected records', {name}),
      !place.kind && found.outboxRejects && original('What the outbox alone refused', {name, destination: 'outbox'}),
      problems(place, found.problems, report.file)),
    codes.length > 0 && section('codes', 'Counts by code', faint('The lists above may hold only the first of each code.'),
      table([['Code', null, ([code]) => el('code', {}, code)], ['Times', 'number', ([, times]) => count(times)]], codes)),
  ];
}

export async function destination(place, status) {
  const state = status.destinations.find(known => known.name === place.name);
  if (!state) throw new Refusal('There is no such destination.');
  const {name, counts} = state;
  const found = await get('destination', {name, page: place.page});
  return [
    heading(name, destinationBadge(state), `Gets each record ${state.exactlyOnce ? 'exactly' : 'at least'} once.`,
      ' Counts cover its whole life; records that became dead letters count as rejected.'),
    totals(['Backlog', state.backlog], ['Dead letters', state.deadLetters, 'warn'], ...recordTiles(counts).slice(1, 4)),
    el('div', {}, state.deadLetters > 0 && notice('warn', el('code', {}, `marc dead-letters ${name}`),
      ' lists the dead letters and their causes. Add ', el('code', {}, '--replay'), ' to send them again.')),
    section('problems', 'Records that this destination alone rejected', null, problems(place, found.problems),
      found.rejects.map(kept => original(kept, {name: kept, destination: name}))),
  ];
}

/** Gives control characters their Unicode pictures, and each ISO 2709 field and record a line. */
function visible(text) {
  const breaks = {'\x1e': '\n', '\x1d': '\n\n'};
  return text.replace(/[\x00-\x08\x0b\x0c\x0e-\x1f]/g,
    control => String.fromCharCode(0x2400 + control.charCodeAt(0)) + (breaks[control] ?? ''));
}

export async function rejects(place) {
  const kept = {name: place.name, destination: place.destination};
  const {path, text, from, to, size} = await get('rejects', {...kept, page: place.page});
  const ofFile = !place.destination || place.destination === 'outbox';
  return [
    heading(path, null, link(ofFile ? {view: 'file', name: place.name} : {view: 'destination', name: place.destination},
      'The reasons'), ' · ', download('rejects', kept, 'Download'), ' the file to mend it and drop it again.'),
    section('original', 'Original bytes', faint('Shown as UTF-8'), el('pre', {}, visible(text)),
      pager(place, Number(place.page ?? 1), to < size, `Bytes ${number(from)} to ${number(to)} of ${number(size)}`)),
  ];
}
