/** Lays out rows of text in aligned columns, under a ruled header. */
export function table(header: string[], body: string[][]) {
  const rows = [header, ...body]
    .map((row) => row.map((cell) => cell.replace(/\p{Cc}/gu, " ")));
  const widths = header.map((_, column) =>
    rows.reduce((width, row) => Math.max(width, row[column].length), 0)
  );
  const rule = widths.map((width, column) =>
    "-".repeat(column < header.length - 1 ? width : header[column].length)
  );
  return [rows[0], rule, ...rows.slice(1)]
    .map((row) => row.map((cell, column) => cell.padEnd(widths[column])))
    .map((row) => row.join("  ").trimEnd())
    .join("\n");
}
