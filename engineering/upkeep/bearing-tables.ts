/** The drive-end and rear bearings of WEG's enclosed, fan-cooled motors, by frame size. */
export const FRAME_BEARINGS = {
  63: ["6201 ZZ", "6201 ZZ"],
  71: ["6203 ZZ", "6202 ZZ"],
  80: ["6204 ZZ", "6203 ZZ"],
  90: ["6205 ZZ", "6204 ZZ"],
  100: ["6206 ZZ", "6205 ZZ"],
  112: ["6307 ZZ", "6206 ZZ"],
  132: ["6308 ZZ", "6207 ZZ"],
  160: ["6309-C3", "6209 Z-C3"],
  180: ["6311-C3", "6211 Z-C3"],
  200: ["6312-C3", "6212 Z-C3"],
  225: ["6314-C3", "6314-C3"],
  250: ["6314-C3", "6314-C3"],
  280: ["6316-C3", "6316-C3"],
  315: ["6319-C3", "6316-C3"],
  355: ["NU 322-C3", "6319-C3"],
};
/** The larger frames also list the bearings of this one, under a footnote mark that is read here as "two poles". */
export const LARGEST_TWO_POLE_BEARINGS = 250;

export const MOST_POLES = 12;
export const FREQUENCIES = [60, 50];

/**
 * WEG's table for series 63. `hours` runs from 2 poles to 12, each at 60 Hz and then 50 Hz. Null is a speed too high
 * for the bearing. A row ends early where the printed one does, as it nears 20,000 h.
 */
export const RELUBRICATION: Record<number, { grams: number; hours: (number | null)[] } | undefined> = {
  6304: { grams: 4, hours: [8700, 10100, 13300, 14800, 17100, 19100] },
  6305: { grams: 6, hours: [8000, 9400, 12600, 14100, 16200, 18200, 19300] },
  6306: { grams: 7, hours: [7300, 8700, 12000, 13400, 15400, 17200, 18300] },
  6307: { grams: 9, hours: [6600, 8100, 11400, 12700, 14500, 16300, 17300, 19200] },
  6308: { grams: 11, hours: [5900, 7400, 10800, 12000, 13700, 15300, 16300, 18200, 18600] },
  6309: { grams: 13, hours: [5300, 6900, 10400, 11600, 13400, 15000, 16000, 17800, 18200, 19900] },
  6310: { grams: 15, hours: [4900, 6400, 9700, 11000, 12900, 14600, 15300, 17300, 17700, 19500, 19500] },
  6311: { grams: 18, hours: [4300, 5900, 9500, 10900, 12700, 14400, 15300, 17000, 17500, 19000, 19000] },
  6312: { grams: 21, hours: [3800, 5400, 9300, 10300, 12400, 14300, 15200, 16500, 16800, 18200, 18200] },
  6313: { grams: 24, hours: [3100, 4900, 8900, 10100, 12200, 14000, 14800, 16100, 16400, 17900, 17900, 19700] },
  6314: { grams: 27, hours: [1100, 2000, 4100, 5000, 5900, 6500, 6900, 7500, 7700, 8600, 8600, 9600] },
  6315: { grams: 30, hours: [1000, 1800, 4400, 5000, 5600, 6300, 6700, 7600, 7900, 8900, 8900, 9900] },
  6316: { grams: 34, hours: [700, 1600, 4100, 4700, 5700, 6500, 6800, 7500, 7700, 8500, 8500, 9500] },
  6317: { grams: 37, hours: [800, 1300, 3900, 4700, 5600, 6300, 6700, 7400, 7500, 8300, 8300, 9300] },
  6318: { grams: 41, hours: [null, 1000, 3800, 4600, 5500, 6200, 6600, 7200, 7400, 8200, 8200, 9100] },
  6319: { grams: 45, hours: [null, 800, 3700, 4500, 5400, 6100, 6500, 7100, 7300, 8000, 8000, 8900] },
  6320: { grams: 51, hours: [null, null, 3600, 4300, 5300, 6000, 6300, 7000, 7100, 7900, 7900, 8800] },
  6321: { grams: 56, hours: [null, null, 3400, 4200, 5100, 5800, 6200, 6800, 7000, 7800, 7800, 8700] },
  6322: { grams: 60, hours: [null, null, 3100, 4000, 5000, 5700, 6100, 6700, 6900, 7700, 7700, 8600] },
};

/** Printed as 19,500 h, between neighbours of 16,000 and 15,300 h. The next larger bearing's figure stands in. */
export const MISPRINT = { bearing: 6310, column: 6, printed: 19_500 };
