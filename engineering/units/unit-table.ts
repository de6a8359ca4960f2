export const GRAVITY = 9.80665;
export const DEGREE = Math.PI / 180;
export const RPM = Math.PI / 30;

/** Powers of metre, kilogram, second, ampere, kelvin and radian. The angle counts, so rpm is never taken for Hz. */
export type Dimension = readonly number[];
export type Unit = { factor: number; dimension: Dimension; offset?: number };

function dimension({ m = 0, kg = 0, s = 0, A = 0, K = 0, rad = 0 }: Record<string, number>): Dimension {
  return [m, kg, s, A, K, rad];
}

export const DIMENSIONLESS = dimension({});
const POUND = 0.45359237;
const INCH = 0.0254;

const FAMILIES: [Dimension, Record<string, number>][] = [
  [DIMENSIONLESS, { "1": 1, "%": 0.01 }],
  [dimension({ m: 1 }), { m: 1, km: 1e3, dm: 0.1, cm: 0.01, mm: 1e-3, µm: 1e-6, in: INCH, ft: 12 * INCH }],
  [dimension({ m: 3 }), { L: 1e-3, mL: 1e-6 }],
  [dimension({ kg: 1 }), { kg: 1, g: 1e-3, t: 1e3, lb: POUND }],
  [dimension({ s: 1 }), { s: 1, ms: 1e-3, µs: 1e-6, ns: 1e-9, min: 60, h: 3600, d: 86400 }],
  [dimension({ s: -1 }), { Hz: 1, kHz: 1e3, MHz: 1e6 }],
  [dimension({ rad: 1 }), { rad: 1, mrad: 1e-3, deg: DEGREE, rev: 2 * Math.PI }],
  [dimension({ rad: 1, s: -1 }), { rpm: RPM, rps: 2 * Math.PI }],
  [dimension({ m: 1, s: -2 }), { gn: GRAVITY }],
  [
    dimension({ kg: 1, m: 1, s: -2 }),
    { N: 1, daN: 10, kN: 1e3, MN: 1e6, kgf: GRAVITY, tf: 1e3 * GRAVITY, lbf: POUND * GRAVITY },
  ],
  [
    dimension({ kg: 1, m: -1, s: -2 }),
    {
      Pa: 1,
      mPa: 1e-3,
      kPa: 1e3,
      MPa: 1e6,
      GPa: 1e9,
      bar: 1e5,
      psi: (POUND * GRAVITY) / INCH ** 2,
      ksi: (1e3 * POUND * GRAVITY) / INCH ** 2,
    },
  ],
  [dimension({ kg: 1, m: 2, s: -2 }), { J: 1, kJ: 1e3, Nm: 1, Nmm: 1e-3, kNm: 1e3, kgfm: GRAVITY }],
  [dimension({ kg: 1, m: 2, s: -3 }), { W: 1, kW: 1e3, MW: 1e6, cv: 735.49875, hp: 745.69987 }],
  [dimension({ kg: 1, m: 2 }), { kgm2: 1 }],
  [dimension({ kg: 1, m: -1, s: -1 }), { cP: 1e-3 }],
  [dimension({ m: 2, s: -1 }), { cSt: 1e-6 }],
  [dimension({ A: 1 }), { A: 1, mA: 1e-3 }],
  [dimension({ kg: 1, m: 2, s: -3, A: -1 }), { V: 1, mV: 1e-3, µV: 1e-6, kV: 1e3 }],
  [dimension({ kg: 1, m: 2, s: -3, A: -2 }), { ohm: 1, kohm: 1e3, Mohm: 1e6 }],
  [dimension({ kg: -1, m: -2, s: 3, A: 2 }), { siemens: 1 }],
  [dimension({ kg: 1, s: -2, A: -1 }), { tesla: 1, mT: 1e-3 }],
  [dimension({ K: 1 }), { K: 1 }],
];

// Letter case is not folded in general: mPa and MPa are a billion apart.
const SPELLINGS: Record<string, string[]> = {
  m: ["metro", "metros", "metre", "metres", "meter", "meters"],
  µm: ["um"],
  in: ["pol", "inch", '"'],
  L: ["l"],
  mL: ["ml"],
  kg: ["Kg", "KG"],
  s: ["sec", "seg", "second", "seconds", "segundo", "segundos"],
  ms: ["msec", "mseg", "milliseconds", "milissegundos"],
  µs: ["us", "usec", "microseconds", "microssegundos"],
  min: ["minute", "minutes", "minuto", "minutos"],
  Hz: ["hz", "HZ"],
  kHz: ["khz", "KHz"],
  deg: ["°", "º", "grau", "graus", "degree", "degrees"],
  rpm: ["RPM", "Rpm"],
  kN: ["KN"],
  kgf: ["Kgf", "KGF"],
  kPa: ["KPa"],
  MPa: ["Mpa"],
  GPa: ["Gpa"],
  kW: ["kw", "KW", "Kw"],
  cv: ["CV", "Cv"],
  hp: ["HP"],
  kgm2: ["kgm²", "kgm^2"],
  V: ["volt", "Volt", "volts", "Volts"],
  ohm: ["Ω", "Ohm", "ohms"],
  kohm: ["kΩ", "kOhm"],
  Mohm: ["MΩ", "MOhm"],
};

export const UNITS = new Map<string, Unit>();
for (const [powers, factors] of FAMILIES) {
  for (const [symbol, factor] of Object.entries(factors)) {
    for (const spelling of [symbol, ...(SPELLINGS[symbol] ?? [])]) UNITS.set(spelling, { factor, dimension: powers });
  }
}
for (const celsius of ["degC", "°C", "ºC"]) {
  UNITS.set(celsius, { factor: 1, dimension: dimension({ K: 1 }), offset: 273.15 });
}
