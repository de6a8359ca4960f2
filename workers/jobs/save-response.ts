import { validate } from "@/engineering/method/validate";
import { rotorResponse } from "@/engineering/rotor/response";
import { recordResponse } from "@/engineering/rotor/sensor";
import { responseInput } from "@/engineering/rotor/simulate";
import { pointInput } from "@/engineering/rotor/sweep";
import { simulatedFile } from "@/server/rotors/simulated-file";
import { addSimulatedRecording, type Simulation } from "@/server/rotors/simulated-recordings";
import { getPoint } from "@/server/rotors/sweeps";
import type { JobHandler } from "../job";

/** A point keeps only thinned curves, so its response is simulated again. */
export const saveResponse: JobHandler<"save-response"> = async ({ actor, recordId, payload, progress }) => {
  const { testRunId, sensor, locale } = payload;
  const { sweep, value, position, result } = await getPoint(actor, recordId, "record");
  const { over, model } = sweep;
  const input = pointInput(sweep.input, over, value);
  const simulation: Simulation = {
    ...{ method: rotorResponse.id, methodVersion: rotorResponse.version, input, ...sensor },
    ...{ modelId: model.id, modelName: model.name, sweepId: sweep.id, pointId: recordId, position, over, value },
    warnings: result?.warnings ?? [],
  };
  const channels = recordResponse(validate(responseInput, input), sensor, position, progress);
  const file = simulatedFile(channels, simulation, locale);
  return () => addSimulatedRecording(actor, testRunId, file, simulation);
};
