import { bisectorTool } from './bisector/tool.js';
import { centrelineTool } from './centreline/tool.js';
import type { Tool } from './common/tool.js';
import { encloseTool } from './enclose/tool.js';
import { fieldTool } from './field/tool.js';
import { intersectionsTool } from './intersections/tool.js';
import { offsetTool } from './offset/tool.js';
import { plotTool } from './plot/tool.js';
import { smoothTool } from './smooth/tool.js';
import { taperTool } from './taper/tool.js';

/** Every tool, in the order of the panel's tabs. */
export const TOOLS: readonly Tool[] = [
  offsetTool,
  intersectionsTool,
  bisectorTool,
  taperTool,
  centrelineTool,
  fieldTool,
  encloseTool,
  smoothTool,
  plotTool,
];
