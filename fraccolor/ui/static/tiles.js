// Rectangles dealt, in order, into rows that fill a room.

// Find the rows in which these sizes can be enlarged the most, and that `scale`.
export function bestRows(sizes, room, areAlike) {
  let best = { scale: 0, rows: [sizes.map((_, i) => i)] };
  const mostRows = Math.min(sizes.length, Math.ceil(3 * Math.sqrt(sizes.length)));
  for (let count = 1; count <= mostRows; count++) {
    const rows = areAlike ? grid(sizes, count) : dealt(sizes, count);
    const width = Math.max(...rows.map((row) => rowWidth(sizes, row)));
    const height = sum(rows.map((row) => rowHeight(sizes, row)));
    const scale = Math.min(room.width / width, room.height / height);
    if (scale > best.scale) best = { scale, rows };
  }
  return best;
}

// Give each size its tile, by its middle. Tiles of one size stay alike, in centered rows. Others
// are widened until each row is full.
export function tiles(sizes, rows, room, areAlike) {
  const longest = Math.max(...rows.map((row) => rowWidth(sizes, row)));
  const down = room.height / sum(rows.map((row) => rowHeight(sizes, row)));
  const placed = [];
  let top = room.top;
  for (const row of rows) {
    const across = room.width / (areAlike ? longest : rowWidth(sizes, row));
    const height = down * rowHeight(sizes, row);
    let left = room.left + (room.width - across * rowWidth(sizes, row)) / 2;
    for (const i of row) {
      const width = across * sizes[i].width;
      placed[i] = { x: left + width / 2, y: top + height / 2, width, height };
      left += width;
    }
    top += height;
  }
  return placed;
}

// Every row but the last is full.
function grid(sizes, count) {
  const columns = Math.ceil(sizes.length / count);
  const rows = Array.from({ length: Math.ceil(sizes.length / columns) }, () => []);
  for (const i of sizes.keys()) rows[Math.floor(i / columns)].push(i);
  return rows;
}

// Each row takes its share of the width that is left.
function dealt(sizes, count) {
  const rows = [];
  let left = sum(sizes.map(({ width }) => width));
  let next = 0;
  while (next < sizes.length) {
    const share = left / Math.max(count - rows.length, 1);
    const row = [];
    let filled = 0;
    do {
      filled += sizes[next].width;
      row.push(next++);
    } while (next < sizes.length && filled + sizes[next].width / 2 <= share);
    left -= filled;
    rows.push(row);
  }
  return rows;
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const rowWidth = (sizes, row) => sum(row.map((i) => sizes[i].width));
const rowHeight = (sizes, row) => Math.max(...row.map((i) => sizes[i].height));
