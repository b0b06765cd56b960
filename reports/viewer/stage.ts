import type { Vector } from "../../spec/vector.ts";
import { parallelPlot } from "../plot/parallel.ts";
import { scatterPlot } from "../plot/scatter.ts";
import type { Scene } from "../plot/scene.ts";
import { button, currentTheme, download, make } from "./dom.ts";

/** The pictures of a scene, with the controls that choose axes and export them. */
export class Stage {
  readonly controls: HTMLElement[];
  readonly pictures = make("div");
  private readonly axes: [number, number];
  private scene: Scene | undefined;
  private caption = "";

  /** It opens on the objectives in which the `marked` points differ, where there is something to see. */
  constructor(objectives: number, fileName: string, [first, second]: readonly Vector[]) {
    const tied = (i: number) => Number(second?.[i] === first?.[i]);
    const telling = Array.from({ length: objectives }, (_, i) => i)
      .toSorted((i, j) => tied(i) - tied(j))
      .slice(0, 2);
    this.axes = [Math.min(...telling), Math.max(...telling)];
    const chooser = (name: string, which: 0 | 1) => {
      const select = make(
        "select",
        { "aria-label": `${name} axis` },
        ...Array.from({ length: objectives }, (_, i) => make("option", {}, `objective ${i + 1}`)),
      );
      select.selectedIndex = this.axes[which];
      select.addEventListener("change", () => {
        this.axes[which] = select.selectedIndex;
        this.draw();
      });
      return make("label", {}, `${name} `, select);
    };
    const exporter = (text: string, suffix: string, svg: (scene: Scene) => string) =>
      button(text, text, () => this.scene && download(`${fileName}${suffix}.svg`, svg(this.scene)));
    this.controls = [
      exporter("Export SVG", "", (scene) => scatterPlot(scene, this.axes, currentTheme(), this.caption)),
    ];
    if (objectives <= 2) return;
    this.controls.push(
      exporter("Export parallel coordinates", "-parallel", (scene) => parallelPlot(scene, currentTheme())),
      chooser("across", 0),
      chooser("up", 1),
    );
  }

  show(scene: Scene, caption: string): void {
    [this.scene, this.caption] = [scene, caption];
    this.draw();
  }

  draw(): void {
    const { scene } = this;
    if (!scene) return;
    // The plots hold only numbers and words of ours, escaped as they were built.
    this.pictures.innerHTML =
      scatterPlot(scene, this.axes, currentTheme()) +
      (scene.config.objectives > 2 ? parallelPlot(scene, currentTheme()) : "");
  }
}
