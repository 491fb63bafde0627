import { bisectorTool } from './bisector/tool.js';
import { blobTool } from './blob/tool.js';
import { centrelineTool } from './centreline/tool.js';
import { cleanUpTool } from './clean-up/tool.js';
import { closeGapsTool } from './close-gaps/tool.js';
import type { Tool } from './common/tool.js';
import { cutLineTool } from './cut-line/tool.js';
import { encloseTool } from './enclose/tool.js';
import { familyTool } from './family/tool.js';
import { fieldTool } from './field/tool.js';
import { inlineTool } from './inline/tool.js';
import { intersectionsTool } from './intersections/tool.js';
import { offsetTool } from './offset/tool.js';
import { outlineStrokesTool } from './outline-strokes/tool.js';
import { plotTool } from './plot/tool.js';
import { ringsTool } from './rings/tool.js';
import { roundCornersTool } from './round-corners/tool.js';
import { smoothCurveTool } from './smooth-curve/tool.js';
import { stickerTool } from './sticker/tool.js';
import { taperTool } from './taper/tool.js';
import { weightTool } from './weight/tool.js';

/** Every tool, in the order of the panel's picker and of the menu. */
export const TOOLS: readonly Tool[] = [
  offsetTool,
  stickerTool,
  ringsTool,
  inlineTool,
  cutLineTool,
  blobTool,
  weightTool,
  familyTool,
  roundCornersTool,
  taperTool,
  cleanUpTool,
  centrelineTool,
  outlineStrokesTool,
  intersectionsTool,
  closeGapsTool,
  bisectorTool,
  encloseTool,
  fieldTool,
  smoothCurveTool,
  plotTool,
];
