import { Form as FormRecord } from '../../runtime/kernels/assembly/layouts.js';
import type { Engine, PointKernel } from '../../runtime/parallel/engine.js';
import type { BoundaryCondition, Equations, State } from '../../physics/equations.js';
import type { PointProblem, Problem } from '../../physics/problem.js';
import { recordOf } from '../../runtime/parallel/layout.js';
import type { PointFunction } from '../../runtime/symbolic/compile.js';
import { jacobianColumns, tangent } from '../../runtime/symbolic/derivative.js';
import { type Real } from '../../runtime/symbolic/real.js';
import type { Precision } from '../../runtime/symbolic/wasm-encoding.js';
import { relativeChange, stableStep } from '../../stepping/point-measures.js';
import { withAxisHeld } from './axis-form.js';
import {
  boundaryForm,
  innerSideForm,
  volumeForm,
  volumeGradient,
  volumePerRadius,
  type Form,
  type FormOptions,
  type Integrand,
} from './forms.js';
import { recordsFor, sideStride, volumeStride } from './point-records.js';
import { sensorShare } from './shock-viscosity.js';

export interface KernelOptions extends FormOptions {
  readonly shockViscosity: boolean;
  readonly steady: boolean;
  /** Whether the run's last degree is high enough that the front of a turbulent layer leaves its forces alone. */
  readonly resolvesLayers?: boolean;
}

const padTo = (multiple: number, run: State): Real[] => [
  ...run,
  ...Array<number>((multiple - (run.length % multiple)) % multiple).fill(0),
];

type Outputs = (integrand: Integrand, runs: State[], data: Real[], sensor: Real) => Real[];

/** A form's kernels, each compiled when first wanted. */
export class CompiledForm {
  readonly value: PointKernel;
  private tests = 0;
  private readonly derivatives: Partial<Record<Precision, PointKernel>> = {};

  /** Inside a cell the record always has the runs of the slopes, and then the sensor. */
  constructor(
    private readonly engine: Engine,
    private readonly equations: Equations,
    private readonly form: Form,
    private readonly data: number,
    private readonly inVolume = false,
  ) {
    this.value = this.compile('double', ({ tested, trace = [] }) => {
      this.tests = tested.length;
      return [...tested, ...trace].flatMap((run) => padTo(2, run));
    });
  }

  compile(precision: Precision, outputs: Outputs): PointKernel {
    return this.engine.compile(this.source(precision, outputs));
  }

  private source(precision: Precision, outputs: Outputs): PointFunction {
    const { equations, form, inVolume } = this;
    const { variables } = equations;
    const width = variables + (variables % 2);
    const runCount = inVolume ? 1 + recordsFor(equations).dimension : form.cells * form.trial;
    return {
      inputs: runCount * width + Number(inVolume),
      data: this.data,
      precision,
      body(inputs, data) {
        const runs = Array.from({ length: runCount }, (_, k) =>
          inputs.slice(k * width, k * width + variables),
        );
        const sensor = inputs[runCount * width];
        return outputs(form.integrand(runs, data, sensor), runs, data, sensor);
      },
    };
  }

  private differentiate(precision: Precision): PointKernel {
    const trials = this.form.cells * this.form.trial;
    const source = this.source(precision, ({ tested }, runs) => {
      const outputs = tested.flatMap((run) => padTo(precision === 'single' ? 4 : 2, run));
      return jacobianColumns(outputs, runs.slice(0, trials).flat(), this.engine.lag.symbol).flat();
    });
    const way = [precision, this.tests, trials, this.equations.variables].join();
    return this.engine.derive(this.value, way, source);
  }

  /** The kernels' `Form` record; without a precision it has no derivative. */
  record(precision?: Precision): number[] {
    const { value, form } = this;
    const derivative = precision && (this.derivatives[precision] ??= this.differentiate(precision));
    return recordOf(FormRecord, {
      value: value.slot,
      derivative: derivative?.slot ?? 0,
      trial: form.trial,
      firstTest: form.firstTest,
      endTest: form.firstTest + this.tests,
      inputBytes: 8 * value.inputs,
      outputBytes: value.outputBytes,
    });
  }
}

export interface ShockKernels {
  readonly form: CompiledForm;
  readonly sensorSlope: PointKernel;
  readonly shockSlope: PointKernel;
}

/** The compiled physics of one problem. It does not depend on the degree, so all degrees share it. */
export class DgKernels<Posed extends PointProblem = Problem> {
  readonly volume: CompiledForm;
  readonly inner: CompiledForm;
  readonly boundaries: readonly (CompiledForm | undefined)[];
  readonly sensor?: PointKernel;
  readonly stableStep: PointKernel;
  readonly relativeChange: PointKernel;
  /** Compiled only once a shock has appeared. */
  shock?: ShockKernels;

  constructor(
    readonly engine: Engine,
    readonly problem: Posed,
    readonly options: KernelOptions,
  ) {
    const { equations } = problem;
    const { variables } = equations;
    const width = variables + (variables % 2);
    this.volume = new CompiledForm(
      engine,
      equations,
      volumeForm(equations, options),
      volumeStride(problem),
      true,
    );
    this.inner = new CompiledForm(
      engine,
      equations,
      innerSideForm(equations, options),
      sideStride(problem, -1),
    );
    const formOf = (condition: BoundaryCondition): Form => {
      const form = boundaryForm(equations, condition, options);
      // A flow in time has no streak for long, and the penalties would shorten an explicit step.
      const mayBeAxis = options.isAxisymmetric && options.steady && condition.type === 'symmetry';
      return mayBeAxis ? withAxisHeld(form, equations) : form;
    };
    this.boundaries = problem.conditions.map(
      (condition, index) =>
        condition &&
        new CompiledForm(engine, equations, formOf(condition), sideStride(problem, index)),
    );
    if (options.shockViscosity && equations.shock) {
      this.sensor = this.volume.compile('double', (_, runs, data) => [
        this.sensorShare(runs, data),
      ]);
    }
    this.stableStep = engine.compile({
      inputs: variables,
      data: 1,
      body: (state, [size]) => [stableStep(equations, state, size)],
    });
    this.relativeChange = engine.compile({
      inputs: 2 * width,
      data: 0,
      body: (pair) => [
        relativeChange(equations, pair.slice(0, variables), pair.slice(width, width + variables)),
      ],
    });
  }

  compileShock(): void {
    const { engine, problem, options } = this;
    const { equations } = problem;
    const form = new CompiledForm(
      engine,
      equations,
      volumeForm(equations, options, true),
      volumeStride(problem),
      true,
    );
    this.shock = {
      form,
      sensorSlope: form.compile('double', (_, runs, data) => {
        const share = [this.sensorShare(runs, data)];
        return runs.flatMap((run) => padTo(2, jacobianColumns(share, run).flat()));
      }),
      shockSlope: form.compile('double', ({ tested }, _runs, _data, sensor) =>
        tested.flatMap((run) => padTo(2, tangent(run, [sensor], [1]))),
      ),
    };
  }

  private sensorShare(runs: readonly State[], data: readonly Real[]): Real {
    return sensorShare(
      this.problem.equations,
      runs[0],
      volumeGradient(runs, data, recordsFor(this.problem.equations)),
      data,
      this.options.steady,
      volumePerRadius(this.options, data),
    );
  }
}
