import type { QsfCodec } from '../qsf/codec.ts';
import { quincalaCodec } from './quincala/qsf-codec.ts';

/** Apart from the other formats, so that a page can follow a QSF link without loading them. */
export const QSF_CODECS: readonly [QsfCodec, ...QsfCodec[]] = [quincalaCodec];
