import { checkRotor, withToothMaterial, speedRatios, type Rotor } from "./model";
import { shaftElement } from "./shaft-element";
import { addBlock, addDiagonal, addMesh, emptySystem, type System } from "./system";

/**
 * A node's degrees of freedom. x runs along the shaft, y is horizontal and z is up; the first shaft turns from y
 * toward z. A tilt is the section's rotation in the sense of the slope dy/dx or dz/dx.
 */
export const FREEDOMS = { y: 0, z: 1, tiltY: 2, tiltZ: 3, torsion: 4 };
export const PER_NODE = 5;

export function freedomsAt({ shafts }: Rotor, shaft: number, node: number): typeof FREEDOMS {
  const first = PER_NODE * (node + (shaft ? shafts[0].elements.length + 1 : 0));
  return { y: first, z: first + 1, tiltY: first + 2, tiltZ: first + 3, torsion: first + 4 };
}

function addElements(system: System, rotor: Rotor, shaft: number, spin: number): void {
  for (const [at, element] of rotor.shafts[shaft].elements.entries()) {
    const { bending, translation, rotation, torsion, torsionalInertia } = shaftElement(element, rotor.material);
    const ends = [at, at + 1].map((node) => freedomsAt(rotor, shaft, node));
    const [inY, inZ] = [ends.flatMap(({ y, tiltY }) => [y, tiltY]), ends.flatMap(({ z, tiltZ }) => [z, tiltZ])];
    for (const plane of [inY, inZ]) {
      addBlock(system.mass, plane, plane, translation);
      addBlock(system.mass, plane, plane, rotation);
      addBlock(system.stiffness, plane, plane, bending);
      addBlock(system.damping, plane, plane, bending, rotor.shaftDamping);
    }
    // A round section's polar inertia is twice its diametral one.
    addBlock(system.gyroscopic, inY, inZ, rotation, 2 * spin);
    addBlock(system.gyroscopic, inZ, inY, rotation, -2 * spin);
    const twists = ends.map((end) => end.torsion);
    addBlock(system.mass, twists, twists, torsionalInertia);
    addBlock(system.stiffness, twists, twists, torsion);
  }
}

function addDisks(system: System, rotor: Rotor, shaft: number, spin: number): void {
  for (const { node, mass, diametralInertia, polarInertia } of rotor.shafts[shaft].disks) {
    const { y, z, tiltY, tiltZ, torsion } = freedomsAt(rotor, shaft, node);
    for (const at of [y, z]) addDiagonal(system.mass, at, mass);
    for (const at of [tiltY, tiltZ]) addDiagonal(system.mass, at, diametralInertia);
    addDiagonal(system.mass, torsion, polarInertia);
    addBlock(system.gyroscopic, [tiltY], [tiltZ], [[polarInertia]], spin);
    addBlock(system.gyroscopic, [tiltZ], [tiltY], [[polarInertia]], -spin);
    system.attachments.push(tiltY, tiltZ);
  }
}

function addBearings(system: System, rotor: Rotor, shaft: number): void {
  for (const { node, kyy, kzz, cyy, czz, kyz = 0, kzy = 0, cyz = 0, czy = 0 } of rotor.shafts[shaft].bearings) {
    const { y, z } = freedomsAt(rotor, shaft, node);
    addDiagonal(system.stiffness, y, kyy);
    addDiagonal(system.stiffness, z, kzz);
    addBlock(system.crossStiffness, [y], [z], [[kyz]]);
    addBlock(system.crossStiffness, [z], [y], [[kzy]]);
    addBlock(system.damping, [y], [y, z], [[cyy, cyz]]);
    addBlock(system.damping, [z], [y, z], [[czy, czz]]);
    system.attachments.push(y, z);
  }
}

export function assembleRotor(rotor: Rotor): System {
  checkRotor(rotor);
  const { shafts, mesh } = rotor;
  const system = emptySystem(PER_NODE * shafts.reduce((nodes, { elements }) => nodes + elements.length + 1, 0));
  for (const [shaft, spin] of speedRatios(mesh).entries()) {
    addElements(system, rotor, shaft, spin);
    addDisks(system, rotor, shaft, spin);
    addBearings(system, rotor, shaft);
  }
  if (!mesh) return system;
  const seats = mesh.nodes.map((node, shaft) => {
    const freedoms = freedomsAt(rotor, shaft, node);
    const ofDisks = shafts[shaft].disks.reduce((sum, disk) => sum + (disk.node === node ? disk.polarInertia : 0), 0);
    // Teeth cut in the shaft itself have no disk.
    return { ...freedoms, polarInertia: ofDisks || system.mass.get(freedoms.torsion, freedoms.torsion) };
  });
  addMesh(system, withToothMaterial(mesh, rotor.material), seats);
  return system;
}
