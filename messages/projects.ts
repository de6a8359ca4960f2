import { texts } from "./text";

export const projectText = texts({
  projects: ["Projetos", "Projects"],
  newProject: ["Novo projeto", "New project"],
  empty: ["Nenhum projeto ainda", "No projects yet"],
  emptyHint: [
    "Um projeto reúne os cálculos, documentos e equipamentos de um trabalho.",
    "A project gathers the calculations, documents and equipment of one job.",
  ],
  link: ["Vincular equipamento", "Link equipment"],
  linkHint: ["Vincule os equipamentos de que este projeto trata.", "Link the equipment that this project is about."],
  unlink: ["Desvincular", "Unlink"],
});
