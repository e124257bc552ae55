export { default as css } from 'kibitz:styles/quincala';
export { view } from '../../../../components/boards/quincala/view.tsx';
