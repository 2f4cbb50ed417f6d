// The data that lesson_page.py puts into the page. checks/results/lesson.py explains each field.
type Edge = [number, number];
type Point = [number, number];
type Values = Record<number, number>;

interface Drawing {
  order: number;
  edges: Edge[];
  labels?: string[];
  broadcast?: Values;
  marked?: number[];
}
interface Level {
  kind: string;
  tree: Drawing;
  optimum: number;
  two_ends: number;
  all_leaves: number;
  some_leaves: number;
}
interface Table {
  vertices: number[];
  W: number[][];
  behind: Values[][];
}
interface Join {
  tree: Drawing;
  first: Table;
  second: Table;
  joined: Table;
  a: number;
  c: number;
}
interface Trade {
  value: number;
  start: number;
  leaf: number;
  walk: number[];
  quiet: number[];
}
interface Lesson {
  key: string;
  climb: Drawing;
  universal: Drawing[];
  levels: Level[];
  trees: Drawing[];
  join: Join;
  hardness: { H: Drawing; G: Drawing; roles: string[]; routes: number[][]; trades: Trade[] };
  gadget: Drawing[];
  searches: { conjecture: string; survived: number; tree: Drawing }[];
  exercises: { tree: Drawing; join: Join; H: Drawing };
  points: {
    levels: Point[][];
    G: Point[];
    gadget: Point[];
    exerciseTree: Point[];
    exerciseH: Point[];
  };
}
