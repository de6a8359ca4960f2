declare module "jstat" {
  const jStat: {
    studentt: { inv(probability: number, degrees: number): number };
    normal: {
      inv(probability: number, mean: number, deviation: number): number;
      cdf(value: number, mean: number, deviation: number): number;
    };
    ibeta(x: number, a: number, b: number): number;
  };
  export default jStat;
}
