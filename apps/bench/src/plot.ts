export interface Curve {
  name: string;
  points: { seconds: number; bleu: number; beam: number }[];
}

const WIDTH = 560;
const HEIGHT = 320;
const AREA = { left: 60, right: WIDTH - 20, top: 56, bottom: HEIGHT - 46 };
const COLOURS = ["#0072b2", "#d55e00"];

function text(x: number, y: number, content: string | number, attributes = ""): string {
  const escaped = `${content}`.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${attributes}>${escaped}</text>`;
}

/** 1, 2 and 5 times the powers of ten. */
const ROUND_NUMBERS = [0.01, 0.1, 1, 10, 100, 1000, 10000].flatMap((power) => [power, 2 * power, 5 * power]);

/** BLEU against time, on a logarithmic time axis, as SVG. Each point is labelled with its beam. */
export function plotCurves(title: string, curves: readonly Curve[]): string {
  const points = curves.flatMap((curve) => curve.points);
  const times = points.map((point) => point.seconds);
  const scores = points.map((point) => point.bleu);
  const [earliest, latest] = [Math.min(...times) / 1.3, Math.max(...times) * 1.3];
  const step = ROUND_NUMBERS.find((size) => 4 * size >= Math.max(...scores) - Math.min(...scores) + 0.1) ?? 1;
  const lowest = Math.floor(Math.min(...scores) / step - 0.3);
  const highest = Math.ceil(Math.max(...scores) / step + 0.3);
  const x = (seconds: number): number =>
    AREA.left + ((AREA.right - AREA.left) * Math.log(seconds / earliest)) / Math.log(latest / earliest);
  const y = (bleu: number): number =>
    AREA.bottom - ((AREA.bottom - AREA.top) * (bleu / step - lowest)) / (highest - lowest);

  const parts = [
    text(WIDTH / 2, 20, title, 'font-weight="bold"'),
    text(
      (AREA.left + AREA.right) / 2,
      HEIGHT - 10,
      "Seconds for the test set, loading included; points show the beam",
    ),
    text(AREA.left - 8, AREA.top - 14, "BLEU", 'text-anchor="end"'),
  ];
  for (let tick = lowest; tick <= highest; tick++) {
    const bleu = Number((tick * step).toFixed(2));
    parts.push(`<path d="M${AREA.left} ${y(bleu).toFixed(1)}H${AREA.right}" stroke="#ddd"/>`);
    parts.push(text(AREA.left - 8, y(bleu) + 4, bleu, 'text-anchor="end"'));
  }
  for (const seconds of ROUND_NUMBERS.filter((tick) => tick >= earliest && tick <= latest)) {
    parts.push(`<path d="M${x(seconds).toFixed(1)} ${AREA.top}V${AREA.bottom}" stroke="#ddd"/>`);
    parts.push(text(x(seconds), AREA.bottom + 16, seconds));
  }
  for (const [index, curve] of curves.entries()) {
    const colour = COLOURS[index % COLOURS.length];
    const places = curve.points.map(({ seconds, bleu }) => [x(seconds).toFixed(1), y(bleu).toFixed(1)]);
    parts.push(text(WIDTH / 2 - 60 + 120 * index, 42, `● ${curve.name}`, `fill="${colour}"`));
    parts.push(`<polyline points="${places.join(" ")}" fill="none" stroke="${colour}" stroke-width="2"/>`);
    for (const [position, { seconds, bleu, beam }] of curve.points.entries()) {
      parts.push(
        `<circle cx="${places[position][0]}" cy="${places[position][1]}" r="3.5" fill="${colour}"/>`,
      );
      parts.push(
        text(x(seconds), y(bleu) + (index === 0 ? -8 : 16), beam, `fill="${colour}" font-size="10"`),
      );
    }
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" role="img">`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    '<g font-family="sans-serif" font-size="12" text-anchor="middle" fill="#222">',
    ...parts,
    "</g></svg>\n",
  ].join("\n");
}
