import { serialRuntime } from '../../runtime/parallel/serial.js';
import { INPUTS, ONSET, OUTPUTS, OWN, SHARE, SLOPES, type LayerKernels } from './kernels.js';

/**
 * The equations of an interval in which a layer turns turbulent: the sum of a laminar part and a
 * turbulent one, which becomes either kind of interval as the other vanishes. They are put together
 * here by the chain rule, since as one kernel they would take longer to compile than a polar to solve.
 */
export class TransitionInterval {
  private readonly onset = serialRuntime().heap.doubles(ONSET.outputs);
  private readonly ends = serialRuntime().heap.doubles(INPUTS);
  private readonly part = serialRuntime().heap.doubles(OUTPUTS);

  /** `inputs` and `data` are the records on the heap that are filled before each evaluation. */
  constructor(
    private readonly kernels: LayerKernels,
    private readonly inputs: Float64Array,
    private readonly data: Float64Array,
  ) {}

  /** Writes a record of `OUTPUTS` that starts at `first`. */
  evaluate(outputs: Float64Array, first: number): void {
    this.kernels.onset(this.inputs.byteOffset, this.data.byteOffset, this.onset.byteOffset, 1);
    for (let k = 0; k < OUTPUTS; k++) outputs[first + k] = 0;
    outputs[first + SHARE] = this.onset[ONSET.share];
    this.addPart(outputs, first, true);
    this.addPart(outputs, first, false);
  }

  private addPart(outputs: Float64Array, first: number, isLaminar: boolean): void {
    const { onset, ends, part, inputs, kernels } = this;
    const atOnset = isLaminar ? OWN : 0;
    const atNode = OWN - atOnset;
    for (let k = 0; k < OWN; k++) {
      ends[atOnset + k] = onset[k];
      ends[atNode + k] = inputs[atNode + k];
    }
    const kernel = isLaminar ? kernels.laminar : kernels.turbulent;
    kernel(ends.byteOffset, this.data.byteOffset, part.byteOffset, 1);
    // The laminar part's third equation is that of N, which the onset's place has satisfied.
    for (let row = 0; row < (isLaminar ? 2 : 3); row++) {
      const slopes = first + SLOPES + row;
      outputs[first + row] += part[row];
      for (let k = 0; k < OWN; k++) {
        outputs[slopes + 3 * (atNode + k)] += part[SLOPES + 3 * (atNode + k) + row];
        const byOnset = part[SLOPES + 3 * (atOnset + k) + row];
        for (let input = 0; input < INPUTS; input++) {
          outputs[slopes + 3 * input] += byOnset * onset[ONSET.slopes + OWN * input + k];
        }
      }
    }
  }
}
