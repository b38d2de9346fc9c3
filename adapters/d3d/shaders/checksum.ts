// The checksum of a DXBC container: MD5's block function (RFC 1321) with a padding of its own.
const BLOCK = 64;
const SHIFTS = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];
const SINES = Array.from({ length: 64 }, (_, step) => Math.floor(Math.abs(Math.sin(step + 1)) * 2 ** 32));

interface Round {
  mix(b: number, c: number, d: number): number;
  wordOf(step: number): number;
}

const ROUNDS: readonly Round[] = [
  { mix: (b, c, d) => b & c | ~b & d, wordOf: (step) => step },
  { mix: (b, c, d) => d & b | ~d & c, wordOf: (step) => 5 * step + 1 },
  { mix: (b, c, d) => b ^ c ^ d, wordOf: (step) => 3 * step + 5 },
  { mix: (b, c, d) => c ^ (b | ~d), wordOf: (step) => 7 * step },
];

type State = [number, number, number, number];

/** MD5's state after a message that is already padded to whole blocks. */
export function md5State(message: Uint8Array): State {
  const words = new DataView(message.buffer, message.byteOffset, message.length);
  let state: State = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];
  for (let start = 0; start < message.length; start += BLOCK) {
    let [a, b, c, d] = state;
    for (let step = 0; step < 64; step++) {
      const round = step >> 4;
      const { mix, wordOf } = ROUNDS[round]!;
      const sum = a + mix(b, c, d) + SINES[step]! + words.getUint32(start + 4 * (wordOf(step) % 16), true) | 0;
      const shift = SHIFTS[4 * round + step % 4]!;
      a = d;
      d = c;
      c = b;
      b = b + (sum << shift | sum >>> 32 - shift) | 0;
    }
    state = [state[0] + a >>> 0, state[1] + b >>> 0, state[2] + c >>> 0, state[3] + d >>> 0];
  }
  return state;
}

/** The four checksum words for the bytes that follow them in a container. */
export function dxbcChecksum(body: Uint8Array): State {
  const tail = body.length % BLOCK;
  const whole = body.length - tail;
  // The last block starts with the length in bits. A tail that fits comes after it; a longer one gets a block first.
  const fits = tail < BLOCK - 8;
  const message = new Uint8Array(whole + (fits ? BLOCK : 2 * BLOCK));
  const tailStart = fits ? whole + 4 : whole;
  message.set(body.subarray(0, whole));
  message.set(body.subarray(whole), tailStart);
  message[tailStart + tail] = 0x80;
  const words = new DataView(message.buffer);
  words.setUint32(message.length - BLOCK, body.length * 8, true);
  words.setUint32(message.length - 4, body.length * 2 | 1, true);
  return md5State(message);
}
