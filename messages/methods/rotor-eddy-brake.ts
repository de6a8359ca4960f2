import { texts } from "../text";

export const brakeText = texts({
  title: ["Freio de correntes parasitas", "Eddy-current brake"],
  summary: [
    "Torque de um freio de Foucault de ímãs permanentes, e a carga que ele impõe ao pinhão de uma bancada.",
    "Torque of a permanent-magnet eddy-current brake, and the load that it puts on a bench's pinion.",
  ],
  speed: ["Rotação do motor", "Motor speed"],
  teeth: ["Dentes do par entre o motor e o freio", "Teeth of the pair between motor and brake"],
  teethHint: [
    "Primeiro o pinhão, no motor. Deixe vazio se o freio está no eixo do motor.",
    "First the pinion, on the motor. Leave it empty if the brake is on the motor's shaft.",
  ],
  magnets: ["Número de ímãs", "Number of magnets"],
  magnetArea: ["Área da face de cada ímã", "Face area of each magnet"],
  fluxDensity: ["Densidade de fluxo no disco", "Flux density in the disk"],
  radius: ["Raio até o centro dos ímãs", "Radius to the magnets' centres"],
  thickness: ["Espessura do disco", "Disk thickness"],
  conductivity: ["Condutividade do disco", "Disk conductivity"],
  conductivityHint: ["O alumínio 7075 tem cerca de 1,82e7.", "Aluminium 7075 has about 1.82e7."],
  returnFactor: ["Fator de retorno das correntes", "Current return factor"],
  returnFactorHint: [
    "1 despreza a resistência do disco fora dos ímãs; um ímã redondo em um disco grande dá cerca de 0,5.",
    "1 neglects the disk's resistance outside the magnets; a round magnet on a large disk gives about 0.5.",
  ],
  tooMuchArea: [
    "Os ímãs não cabem em um círculo com este raio. Confira a área, o número de ímãs e o raio.",
    "The magnets do not fit on a circle of this radius. Check the area, the number of magnets and the radius.",
  ],
  lowSpeedAdvice: [
    "Nesta velocidade as correntes enfraquecem o campo, e o torque real é menor que o calculado. Meça o torque, ou use um disco mais fino ou mais lento.",
    "At this speed the currents weaken the field, and the real torque is below the computed one. Measure the torque, or use a thinner or slower disk.",
  ],
  source: [
    "Freio em baixa velocidade (Wouterse 1991; Barnes et al. 1993)",
    "Low-speed brake (Wouterse 1991; Barnes et al. 1993)",
  ],
  recoilSource: ["Velocidade de recuo de Maxwell para chapas finas", "Maxwell's recoil speed for thin sheets"],
  uniformField: [
    "O campo é uniforme sob cada ímã e em toda a espessura, e os ímãs não interagem. O aquecimento do disco e as perdas do par são desprezados.",
    "The field is uniform under each magnet and through the thickness, and the magnets do not interact. The disk's heating and the pair's losses are neglected.",
  ],
  upperBound: [
    "Com fator de retorno 1, o torque é um limite superior.",
    "With a return factor of 1, the torque is an upper bound.",
  ],
  plot: ["Carga no motor conforme a rotação", "Load on the motor against speed"],
  torque: ["Torque", "Torque"],
  thisSpeed: ["Rotação informada", "Given speed"],
  drawing: ["O disco e os ímãs, desenhados redondos", "The disk and its magnets, drawn round"],
});

export const brakeLabels = {
  steps: texts({
    brakeSpeed: ["Rotação do disco", "Disk speed"],
    slidingSpeed: ["Velocidade sob os ímãs", "Speed under the magnets"],
    force: ["Força de arrasto", "Drag force"],
    brakeTorque: ["Torque no disco", "Torque on the disk"],
    power: ["Potência dissipada", "Power dissipated"],
    torque: ["Torque no motor e no pinhão", "Torque on the motor and pinion"],
    recoilSpeed: ["Velocidade de recuo do campo", "Recoil speed of the field"],
  }),
  checks: texts({
    lowSpeed: ["Faixa em que o torque é proporcional à rotação", "Range where torque is proportional to speed"],
  }),
};
