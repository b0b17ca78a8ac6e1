export { Controller } from '../../page/lil-gui/controller.js';
export {
  BooleanController,
  ColorController,
  FunctionController,
  NumberController,
  OptionController,
  StringController,
} from '../../page/lil-gui/controllers.js';
export { GUI, GUI as default } from './shown-gui.js';
