import type { Vec3 } from '../../../element/3d/shape.js';
import {
  add3,
  cross3,
  dot3,
  norm3,
  pointAt,
  scale3,
  subtract3,
  unit3,
} from '../../../geometry/3d/vector.js';
import { DEGREE } from '../../../geometry/vector.js';
import { withSafeBends } from '../bend.js';
import { edgeEnds, edgesRound, type Bends } from '../edges.js';
import type { Mesh3 } from '../mesh.js';
import type { ImportedMesh3 } from './raw-mesh.js';
import { angleBetween, facetsByEdge, facetsOf, type Facet } from './skin.js';

/** Facets that meet at more than the first make a crease. Above the second they do if it stands out. */
const [SHARP, SLIGHT] = [45 * DEGREE, 3 * DEGREE];
const STANDS_OUT = 3;
/** A node whose normal is further than this from a facet's is a point, as of a cone. */
const POINTED = 35 * DEGREE;
/** A bend below this share of its edge is the rounding of a flat wall's coordinates. */
const LEAST_BEND = 1e-5;

/** A boundary's flat facets, and the smooth surface that they stand for. */
class Faceted {
  readonly byEdge: Map<number, number[]>;
  private readonly byNode = new Map<number, number[]>();
  private readonly creases = new Set<number>();
  /** At `4 * facet + corner`. */
  private readonly normals: Vec3[] = [];

  constructor(
    private readonly nodes: Float64Array,
    private readonly facets: readonly Facet[],
  ) {
    this.byEdge = facetsByEdge(facets);
    facets.forEach(({ corners }, k) => {
      for (const node of corners) this.byNode.set(node, [...(this.byNode.get(node) ?? []), k]);
    });
    for (const key of this.byEdge.keys()) if (this.isCrease(key)) this.creases.add(key);
  }

  private turnAt(key: number): number {
    const [a, b, third] = this.byEdge.get(key)!;
    if (b === undefined || third !== undefined) return Math.PI;
    return angleBetween(this.facets[a], this.facets[b]);
  }

  private chord(key: number): Vec3 {
    const [from, to] = edgeEnds(key);
    return subtract3(pointAt(this.nodes, to), pointAt(this.nodes, from));
  }

  /** On a smooth surface, the edges that run beside this one turn about as much. */
  private isCrease(key: number): boolean {
    const turn = this.turnAt(key);
    if (turn > SHARP || turn < SLIGHT) return turn > SHARP;
    const [ends, along] = [edgeEnds(key), unit3(this.chord(key))];
    const isLike = (other: number): boolean =>
      !edgeEnds(other).some((node) => ends.includes(node)) &&
      STANDS_OUT * this.turnAt(other) * dot3(unit3(this.chord(other)), along) ** 2 > turn;
    return !ends.some((node) =>
      this.byNode.get(node)!.some((facet) => edgesRound(this.facets[facet].corners).some(isLike)),
    );
  }

  /** Over the facets round a node up to its creases, with the weights of Max, J. Graphics Tools 4 (1999). */
  private normalAt(facet: number, node: number): Vec3 {
    const slot = (k: number): number => 4 * k + this.facets[k].corners.indexOf(node);
    if (this.normals[slot(facet)]) return this.normals[slot(facet)];
    const fan = new Set([facet]);
    let sum: Vec3 = [0, 0, 0];
    for (const member of fan) {
      const { corners, points } = this.facets[member];
      const [at, edges] = [corners.indexOf(node), edgesRound(corners)];
      const [a, b] = [(at + 1) % corners.length, at - 1].map((k) =>
        subtract3(points.at(k)!, points[at]),
      );
      sum = add3(sum, cross3(a, b), 1 / (dot3(a, a) * dot3(b, b)));
      for (const key of [edges[at], edges.at(at - 1)!])
        if (!this.creases.has(key)) for (const next of this.byEdge.get(key)!) fan.add(next);
    }
    const mean = unit3(sum);
    const isPoint = [...fan].some((k) => dot3(this.facets[k].normal, mean) < Math.cos(POINTED));
    for (const k of fan) this.normals[slot(k)] = isPoint ? this.facets[k].normal : mean;
    return this.normals[slot(facet)];
  }

  /** The parabola that is square to the normals at its ends. A crease lies in the surfaces on both sides. */
  bendOf(key: number): Vec3 | undefined {
    const chord = this.chord(key);
    const [first, second = first] = this.byEdge.get(key)!.map((facet) => {
      const [from, to] = edgeEnds(key).map((node) => this.normalAt(facet, node));
      const normal = unit3(add3(from, to));
      return { normal, rise: dot3(chord, subtract3(to, from)) / 8 };
    });
    const cos = dot3(first.normal, second.normal);
    const [a, b] =
      Math.abs(cos) > 0.95
        ? [first.rise / 2, second.rise / 2]
        : [first.rise - cos * second.rise, second.rise - cos * first.rise].map(
            (r) => r / (1 - cos ** 2),
          );
    const bend = add3(scale3(first.normal, a), second.normal, b);
    return norm3(bend) > LEAST_BEND * norm3(chord) ? bend : undefined;
  }
}

/** Curves the boundaries of a straight-sided mesh to order 2, keeping creases and flat parts. */
export function curveWalls3(mesh: Mesh3): ImportedMesh3 {
  const facets = mesh.boundaries.flatMap(({ faces }) => facetsOf(mesh, faces));
  const surface = new Faceted(mesh.nodes, facets);
  const bends: Bends = new Map();
  for (const key of surface.byEdge.keys()) {
    const bend = surface.bendOf(key);
    if (bend) bends.set(key, bend);
  }
  const { mesh: curved, eased } = withSafeBends(mesh, bends);
  if (bends.size === 0) return { mesh, warnings: [] };
  const less =
    eased > 0 ? ` ${eased} of them were curved less, so as not to fold their cells.` : '';
  const note = `${bends.size} straight edges on the boundaries were curved, and creases kept; geometry.curve: false leaves them.`;
  return { mesh: curved, warnings: [note + less] };
}
