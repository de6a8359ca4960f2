// DAQmx stores a converter's counts, and the chain of scales that turns them into the channel's unit.
import type { Properties } from "./segments";

type Scale = (input: number) => number;

const MOST_SCALES = 16;
const MOST_TERMS = 32;

function scaleOf(type: string, get: (name: string) => number): Scale | undefined {
  if (type === "AdvancedAPI") return (input) => input;
  if (type === "Linear") {
    const [slope, intercept] = [get("Slope"), get("Y_Intercept")];
    return (input) => slope * input + intercept;
  }
  const length = get("Coefficients_Size") || 4;
  if (type === "Polynomial" && length <= MOST_TERMS) {
    const coefficients = Array.from({ length }, (_, at) => get(`Coefficients[${at}]`));
    return (input) => coefficients.reduceRight((sum, own) => sum * input + own, 0);
  }
  return undefined;
}

/**
 * Scales `samples` in place. Returns the type of a scale that is not known here, if one stops the chain; the samples
 * are then that scale's input.
 */
export function applyScales(samples: Float64Array, owners: Properties[]): string | undefined {
  const typeOf = (properties: Properties, at: number): unknown => properties.get(`NI_Scale[${at}]_Scale_Type`);
  const places = Array.from({ length: MOST_SCALES }, (_, at) => at);
  const properties = owners.find((own) => places.some((at) => typeOf(own, at)));
  if (!properties || properties.get("NI_Scaling_Status") === "scaled") return undefined;

  function apply(at: number): string | undefined {
    const type = typeOf(properties!, at);
    // A place without a type is the raw data.
    if (typeof type !== "string") return undefined;
    const get = (name: string): number => Number(properties!.get(`NI_Scale[${at}]_${type}_${name}`));
    const source = get("Input_Source");
    const stoppedBy = source < at ? apply(source) : undefined;
    const scale = scaleOf(type, get);
    if (stoppedBy || !scale) return stoppedBy ?? type;
    for (let i = 0; i < samples.length; i++) samples[i] = scale(samples[i]);
    return undefined;
  }
  const count = Number(properties.get("NI_Number_Of_Scales"));
  return apply(count <= MOST_SCALES ? count - 1 : places.findLast((at) => typeOf(properties, at))!);
}
