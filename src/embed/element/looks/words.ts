export { default as css } from 'kibitz:styles/words';
export { view } from '../../../../components/boards/words/view.ts';
