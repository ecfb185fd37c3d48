/** WAV, MP3 (tagged or bare) or AAC, Ogg, FLAC, MP4, WebM and AIFF, by their first bytes. */
// eslint-disable-next-line no-control-regex
const SIGNATURES = /^(RIFF.{4}WAVE|ID3|\0*\xff[\xe0-\xff]|OggS|fLaC|.{4}ftyp|\x1aE\xdf\xa3|FORM.{4}AIF)/s;

/** Whether a file starts like a sound that browsers play. */
export function isSound(bytes: Uint8Array): boolean {
  return SIGNATURES.test(String.fromCharCode(...bytes.subarray(0, 2048)));
}
