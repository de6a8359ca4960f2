import { texts } from "../text";

export const modelText = texts({
  speed: ["Rotação", "Speed"],
  speedHint: ["Do eixo 0, que leva o pinhão.", "Of shaft 0, which carries the pinion."],
  material: ["Material dos eixos", "Shaft material"],
  shearModulus: ["Módulo de cisalhamento", "Shear modulus"],
  density: ["Massa específica", "Density"],
  shaftDamping: ["Amortecimento proporcional dos eixos", "Proportional shaft damping"],
  shaftDampingHint: [
    "Multiplica a rigidez à flexão. Um modo de frequência f fica com razão de amortecimento π·f·κ.",
    "Multiplies the bending stiffness. A mode of frequency f gets a damping ratio of π·f·κ.",
  ],
  shafts: ["Eixos", "Shafts"],
  shaft: ["Eixo", "Shaft"],
  elements: ["Elementos", "Elements"],
  element: ["Elemento", "Element"],
  length: ["Comprimento", "Length"],
  diameter: ["Diâmetro", "Diameter"],
  innerDiameter: ["Diâmetro interno", "Inner diameter"],
  node: ["Nó", "Node"],
  nodeHint: [
    "O nó 0 é o início do eixo; o nó 1, o fim do primeiro elemento.",
    "Node 0 is the shaft's start; node 1 ends its first element.",
  ],
  disks: ["Discos e engrenagens", "Disks and gears"],
  disk: ["Disco", "Disk"],
  mass: ["Massa", "Mass"],
  diametralInertia: ["Inércia diametral", "Diametral inertia"],
  polarInertia: ["Inércia polar", "Polar inertia"],
  bearings: ["Mancais", "Bearings"],
  bearing: ["Mancal", "Bearing"],
  kyy: ["Rigidez horizontal", "Horizontal stiffness"],
  kzz: ["Rigidez vertical", "Vertical stiffness"],
  cyy: ["Amortecimento horizontal", "Horizontal damping"],
  czz: ["Amortecimento vertical", "Vertical damping"],
  kyz: ["Rigidez cruzada yz", "Cross stiffness yz"],
  kzy: ["Rigidez cruzada zy", "Cross stiffness zy"],
  cyz: ["Amortecimento cruzado yz", "Cross damping yz"],
  czy: ["Amortecimento cruzado zy", "Cross damping zy"],
  unbalances: ["Desbalanceamentos", "Unbalances"],
  unbalance: ["Desbalanceamento", "Unbalance"],
  amount: ["Valor", "Amount"],
  amountHint: ["Massa vezes excentricidade.", "Mass times eccentricity."],
  phase: ["Fase", "Phase"],
  phaseHint: [
    "Posição inicial, da horizontal para a vertical.",
    "Where it starts, from the horizontal toward the vertical.",
  ],
  mesh: ["Engrenamento", "Mesh"],
  meshNodes: ["Nós das engrenagens", "Nodes of the gears"],
  lineOfAction: ["Ângulo da linha de ação", "Angle of the line of action"],
  lineOfActionHint: [
    "Com a vertical. Com os eixos lado a lado, é o ângulo de pressão.",
    "To the vertical. With the shafts side by side, it is the pressure angle.",
  ],
  dampingRatio: ["Razão de amortecimento", "Damping ratio"],
  stiffnessTable: ["Tabela de rigidez", "Stiffness table"],
  stiffness: ["Rigidez", "Stiffness"],
  stiffnessHint: [
    "Um período de engrenamento, em passos iguais. Deixe vazia para calcular pela geometria dos dentes.",
    "One mesh period, at equal steps. Leave it empty to compute it from the teeth.",
  ],

  noSuchNode: ["Este eixo tem os nós de 0 a {last}.", "This shaft has nodes 0 to {last}."],
  needsSecondShaft: ["Um engrenamento precisa de dois eixos.", "A mesh needs two shafts."],
  needsMesh: ["Dois eixos precisam de um engrenamento que os ligue.", "Two shafts need a mesh that joins them."],
  tooManyElements: [
    "Os eixos podem ter até {most} elementos ao todo.",
    "The shafts may have up to {most} elements in all.",
  ],
  noWall: [
    "O diâmetro interno deve ser menor que o externo.",
    "The inner diameter must be smaller than the outer one.",
  ],
  crackWithTable: [
    "Uma trinca só pode ser calculada pela geometria dos dentes. Retire a trinca ou a tabela de rigidez.",
    "A crack can only be computed from the teeth's geometry. Remove the crack or the stiffness table.",
  ],
  needsTeethOrTable: [
    "Preencha este campo, ou informe a rigidez em uma tabela.",
    "Fill this in, or give the stiffness as a table.",
  ],
  illConditioned: [
    "As rigidezes, massas e amortecimentos do modelo diferem demais entre si para um cálculo confiável. Confira as unidades, os elementos muito curtos e os mancais muito moles ou rígidos.",
    "The model's stiffnesses, masses and dampings are too far apart for a reliable result. Check the units, very short elements, and very soft or stiff bearings.",
  ],
  oddPoissonRatio: [
    "Os dois módulos dão um coeficiente de Poisson de {ratio}, fora de 0 a 0,5. O aço tem cerca de 200 e 80 GPa.",
    "The two moduli give a Poisson's ratio of {ratio}, outside 0 to 0.5. Steel has about 200 and 80 GPa.",
  ],
  noGearDisk: [
    "Não há disco com inércia neste nó: a engrenagem foi tomada como dentes cortados no próprio eixo.",
    "There is no disk with inertia at this node: the gear was taken as teeth cut in the shaft itself.",
  ],

  mechanicsSource: ["Mecânica clássica", "Classical mechanics"],
  rotorSource: [
    "Rotor engrenado por elementos finitos (Nelson 1980; Cowper 1966; Rao, Shiau e Chang 1998)",
    "Geared rotor by finite elements (Nelson 1980; Cowper 1966; Rao, Shiau and Chang 1998)",
  ],
  dampingSource: ["Yi et al. 2019", "Yi et al. 2019"],
  fromTable: ["Média da tabela informada", "Mean of the given table"],
  fromTeeth: [
    "Média em uma volta, pelo método da energia potencial",
    "Mean over a turn, by the potential energy method",
  ],
  sumOfParts: ["Elementos e discos", "Elements and disks"],
  beams: [
    "Eixos como vigas de Timoshenko com efeito giroscópico e torção, discos rígidos e mancais lineares sobre base rígida. Não há movimento axial.",
    "Shafts are Timoshenko beams with gyroscopic terms and torsion, disks are rigid, and bearings are linear on a rigid base. There is no axial motion.",
  ],
  freeEnds: [
    "Os eixos giram livres: a inércia do motor e da carga só conta se for informada como disco.",
    "The shafts turn freely: the motor's and the load's inertia count only if given as disks.",
  ],
  reduced: [
    "O modelo é grande: foram mantidos os {kept} modos mais baixos, e dos demais só a resposta estática.",
    "The model is large: its lowest {kept} modes were kept, and of the others only the static response.",
  ],
  drawing: ["Eixos, discos e mancais, com os números dos nós", "Shafts, disks and bearings, with node numbers"],
  shaftNumber: ["Eixo {number}", "Shaft {number}"],
});

export const modelSteps = texts({
  mass: ["Massa", "Mass"],
  gearSpeed: ["Rotação da coroa", "Gear speed"],
  meshFrequency: ["Frequência de engrenamento", "Mesh frequency"],
  baseRadius: ["Raio de base", "Base radius"],
  meanMeshStiffness: ["Rigidez média de engrenamento", "Mean mesh stiffness"],
  equivalentMass: ["Massa equivalente do par", "Equivalent mass of the pair"],
  meshDamping: ["Amortecimento na rigidez média", "Damping at the mean stiffness"],
});
