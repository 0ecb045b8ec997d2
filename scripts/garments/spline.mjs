/** Solves linear equations; each row holds its factors and then its right-hand sides. */
function solve(rows) {
  for (const [index] of rows.entries()) {
    const rest = rows.splice(index).sort((a, b) => Math.abs(b[index]) - Math.abs(a[index]));
    const pivot = rest[0].map((value) => value / rest[0][index]);
    rows.push(...rest);
    rows.forEach((row, each) => {
      rows[each] = each === index ? pivot : row.map((value, column) => value - row[index] * pivot[column]);
    });
  }
  return rows.map((row) => row.slice(rows.length));
}

function bending([x1, y1], [x2, y2]) {
  const square = (x2 - x1) ** 2 + (y2 - y1) ** 2;
  return square && square * Math.log(square);
}

/** The smoothest mapping that takes each pin's first point to its second: a thin-plate spline. */
export function pinned(pins) {
  const terms = (point) => [...pins.map(([from]) => bending(from, point)), 1, ...point];
  const balance = [0, 1, 2].map((term) => [...pins.map(([from]) => [1, ...from][term]), 0, 0, 0, 0, 0]);
  const weights = solve([...pins.map(([from, to]) => [...terms(from), ...to]), ...balance]);
  return (point) => [0, 1].map((axis) => terms(point).reduce((sum, term, at) => sum + term * weights[at][axis], 0));
}
