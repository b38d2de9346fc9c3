# The mutants of adapters/reference/pixels that no judged case kills, and why. The reasons are model-labelled.
# tools/mutate/explanations.ts has the keys.

pixels/blending.ts:
  - in: "PRODUCT_SLACK"
    kind: tolerance
    reason: It sizes the slack of a product.
    changes:
      - "PRODUCT_SLACK = 0.99 => PRODUCT_SLACK = 1.99"
      - "PRODUCT_SLACK = 0.99 => PRODUCT_SLACK = -0.010000000000000009"
  - in: REORDERING_SLACK
    kind: tolerance
    reason: It sizes the slack of a float blend.
    changes:
      - REORDERING_SLACK = 2 => REORDERING_SLACK = 3
      - REORDERING_SLACK = 2 => REORDERING_SLACK = 1
  - in: applyLogic
    kind: open
    reason: It differs only for a logic op on undefined contents.
    changes:
      - "!destinations => false"
      - return anything(channel); => return;
  - in: applyLogic
    kind: tolerance
    reason: A source that is too wide may be cut or clamped.
    changes:
      - source % size => ...[]
      - Math.min(source, size - 1) => ...[]
      - Math.min => Math.max
      - size - 1 => size + 1
      - size - 1 => size
      - size - 1 => 1
      - size - 1 => size - 2
      - size - 1 => size - 0
  - in: extremeOf
    kind: tolerance
    reason: Either zero may win over the other.
    changes:
      - a === b => false
      - a => ...[]
      - b => ...[]
  - in: result
    kind: equivalent
    reason: No component is above alpha.
    changes:
      - this.#component === ALPHA => this.#component >= ALPHA
  - in: result
    kind: tolerance
    reason: The operands only size the slack of a float blend.
    changes:
      - ...source => ...[]
      - ...destination => ...[]
  - in: "#entering"
    kind: tolerance
    reason: The channels of a format have one range, so this only picks the precision to which an input may be rounded.
    changes:
      - this.channels.find(({ name }) => name === RGBA[component]) ?? this.#linear => this.#linear
      - name === RGBA[component] => true
      - name === RGBA[component] => false
      - name === RGBA[component] => name !== RGBA[component]
      - name === RGBA[component] => name <= RGBA[component]
      - name === RGBA[component] => name >= RGBA[component]
  - in: "#entering"
    kind: equivalent
    reason: No two channels have one name.
    changes:
      - this.channels.find => this.channels.findLast
  - in: "#entering"
    kind: tolerance
    reason: A float with no sign may or may not clamp its inputs.
    changes:
      - floatShapeOf(own).signBit > 0 => true
      - floatShapeOf(own).signBit > 0 => false
      - floatShapeOf(own).signBit > 0 => floatShapeOf(own).signBit >= 0
      - floatShapeOf(own).signBit > 0 => floatShapeOf(own).signBit <= 0
      - floatShapeOf(own).signBit > 0 => floatShapeOf(own).signBit > 1
      - floatShapeOf(own).signBit > 0 => floatShapeOf(own).signBit > -1
      - value => ...[]
      - Math.max(0, value) => ...[]
      - Math.max => Math.min
      - Math.max(0, value) => Math.max(1, value)
      - Math.max(0, value) => Math.max(-1, value)
  - in: "#destination"
    kind: equivalent
    reason: Channels are in RGBA order, and only the channel's own name or alpha is asked for.
    changes:
      - name === RGBA[component] => name <= RGBA[component]
  - in: "#linear"
    kind: tolerance
    reason: It only picks the precision to which a factor may be rounded.
    changes:
      - this.#channel.kind === "srgb" => false
  - in: "#factor"
    kind: equivalent
    reason: No component is above alpha.
    changes:
      - this.#component === ALPHA => this.#component >= ALPHA
  - in: "#sum"
    kind: tolerance
    reason: It only sets how far a sum may be from the exact one.
    changes:
      - this.#channel.kind !== "float" => true
      - this.#channel.kind !== "float" => false
      - this.#channel.kind !== "float" => this.#channel.kind === "float"
      - new Set(rounded).size === 1 => true
      - new Set(rounded).size === 1 => false
      - new Set(rounded).size === 1 => new Set(rounded).size !== 1
      - new Set(rounded).size === 1 => new Set(rounded).size === 2
      - new Set(rounded).size === 1 => new Set(rounded).size === 0
      - Math.max => Math.min
      - Math.max(0, ...[...operands, ...terms.flat()].filter(Number.isFinite).map(Math.abs)) => Math.max(1, ...[...operands, ...terms.flat()].filter(Number.isFinite).map(Math.abs))
      - Math.max(0, ...[...operands, ...terms.flat()].filter(Number.isFinite).map(Math.abs)) => Math.max(-1, ...[...operands, ...terms.flat()].filter(Number.isFinite).map(Math.abs))
      - ...operands => ...[]
      - ...terms.flat() => ...[]
      - REORDERING_SLACK * largest / 2 ** floatShapeOf(this.#channel).fractionBits => REORDERING_SLACK * largest * 2 ** floatShapeOf(this.#channel).fractionBits
      - REORDERING_SLACK * largest => REORDERING_SLACK + largest
      - REORDERING_SLACK * largest => REORDERING_SLACK / largest
      - REORDERING_SLACK * largest => REORDERING_SLACK
      - REORDERING_SLACK * largest => largest
      - 2 ** floatShapeOf(this.#channel).fractionBits => 3 ** floatShapeOf(this.#channel).fractionBits
      - 2 ** floatShapeOf(this.#channel).fractionBits => 1 ** floatShapeOf(this.#channel).fractionBits
      - sum => ...[]
      - sum - slack => ...[]
      - sum + slack => ...[]
      - sum - slack => sum + slack
      - sum - slack => sum
      - sum - slack => slack
      - sum + slack => sum - slack
      - sum + slack => sum
      - sum + slack => slack

pixels/clears.ts:
  - in: "clearDepthStencil"
    kind: open
    rule: pixels.clear.depth_range
    reason: It differs only for a depth outside 0 to 1.
    changes:
      - "clamped(Math.fround(Number(depth)), 0, 1) => clamped(Math.fround(Number(depth)), -1, 1)"
      - "clamped(Math.fround(Number(depth)), 0, 1) => clamped(Math.fround(Number(depth)), 0, 2)"
  - in: "isOutOfRange"
    kind: open
    reason: It only decides what is traced.
    changes:
      - "depth !== null && !(Number(depth) >= 0 && Number(depth) <= 1) => true"
      - "depth !== null && !(Number(depth) >= 0 && Number(depth) <= 1) => false"
      - "depth !== null && !(Number(depth) >= 0 && Number(depth) <= 1) => depth !== null || !(Number(depth) >= 0 && Number(depth) <= 1)"
      - "depth !== null => true"
      - "depth !== null => depth === null"
      - "!(Number(depth) >= 0 && Number(depth) <= 1) => true"
      - "!(Number(depth) >= 0 && Number(depth) <= 1) => (Number(depth) >= 0 && Number(depth) <= 1)"
      - "Number(depth) >= 0 && Number(depth) <= 1 => true"
      - "Number(depth) >= 0 && Number(depth) <= 1 => false"
      - "Number(depth) >= 0 && Number(depth) <= 1 => Number(depth) >= 0 || Number(depth) <= 1"
      - "Number(depth) >= 0 => true"
      - "Number(depth) >= 0 => Number(depth) > 0"
      - "Number(depth) >= 0 => Number(depth) < 0"
      - "Number(depth) >= 0 => Number(depth) >= 1"
      - "Number(depth) >= 0 => Number(depth) >= -1"
      - "Number(depth) <= 1 => true"
      - "Number(depth) <= 1 => Number(depth) < 1"
      - "Number(depth) <= 1 => Number(depth) > 1"
      - "Number(depth) <= 1 => Number(depth) <= 2"
      - "Number(depth) <= 1 => Number(depth) <= 0"
  - in: clearedTo
    kind: tolerance
    reason: A fraction may be cut off or rounded.
    changes:
      - Math.abs(value % 1) === 0.5 => true
      - Math.abs(value % 1) === 0.5 => false
      - Math.abs(value % 1) === 0.5 => Math.abs(value % 1) !== 0.5
      - value % 1 => value % 2
      - value % 1 => value % 0
      - Math.abs(value % 1) === 0.5 => Math.abs(value % 1) === 1.5
      - Math.abs(value % 1) === 0.5 => Math.abs(value % 1) === -0.5
      - 2 * Math.round(value / 2) => 2 + Math.round(value / 2)
      - 2 * Math.round(value / 2) => 2 / Math.round(value / 2)
      - 2 * Math.round(value / 2) => 2
      - 2 * Math.round(value / 2) => Math.round(value / 2)
      - 2 * Math.round(value / 2) => 3 * Math.round(value / 2)
      - 2 * Math.round(value / 2) => 1 * Math.round(value / 2)
      - value / 2 => value * 2
      - value / 2 => value / 3
      - value / 2 => value / 1
      - encode(channel, Math.trunc(value)) => ...[]
      - encode(channel, nearestEven) => ...[]
  - in: discard
    kind: tolerance
    reason: A discard makes every code legal, and the answer keeps the old one.
    changes:
      - names.includes(channels[index]!.name) => true
      - names.includes(channels[index]!.name) => false
      - names.includes(channels[index]!.name) => !(names.includes(channels[index]!.name))
      - "fill(binding, { memory, rects: [] }, (texel) => texel.map(spoil)); => ;"

pixels/conversion.ts:
  - in: SLACK
    kind: tolerance
    reason: It sizes the slack of a conversion.
    changes:
      - SLACK = 0.6 => SLACK = 1.6
      - SLACK = 0.6 => SLACK = -0.4
  - in: FLOAT32_STEP
    kind: tolerance
    reason: It sizes the slack of a conversion.
    changes:
      - 2 ** -23 => 3 ** -23
      - -23 => -24
      - -23 => -22
  - in: SRGB_DECODING_SLACK
    kind: tolerance
    reason: It sizes the slack of reading sRGB.
    changes:
      - SRGB_DECODING_SLACK = 0.5 => SRGB_DECODING_SLACK = 1.5
      - SRGB_DECODING_SLACK = 0.5 => SRGB_DECODING_SLACK = -0.5
  - in: LEAST_NORMAL_FLOAT32
    kind: tolerance
    reason: A float32 denormal may be kept or flushed.
    changes:
      - 2 ** -126 => 3 ** -126
      - -126 => -127
      - -126 => -125
  - in: BYTE_BITS
    kind: tolerance
    reason: A narrow channel may or may not be rounded to 8 bits first.
    changes:
      - BYTE_BITS = 8 => BYTE_BITS = 9
      - BYTE_BITS = 8 => BYTE_BITS = 7
  - in: scaled
    kind: equivalent
    reason: The two pieces of the curve meet there.
    changes:
      - value <= 0.0031308 => value < 0.0031308
  - in: scaled
    kind: tolerance
    reason: The exception only keeps 1 free of an error that is far below a code.
    changes:
      - value !== 1 => true
      - value !== 1 => value !== 2
      - value !== 1 => value !== 0
  - in: unscaled
    kind: tolerance
    reason: The exception only keeps 1 free of an error that is far below a code.
    changes:
      - value === 1 => false
      - value === 1 => value === 2
      - value === 1 => value === 0
  - in: unscaled
    kind: equivalent
    reason: The two pieces of the curve meet there.
    changes:
      - value <= 0.04045 => value < 0.04045
  - in: unscaled
    kind: tolerance
    reason: It moves a dark texel by less than the code that a blend may be off.
    changes:
      - value / 12.92 => value / 13.92
      - value / 12.92 => value / 11.92
  - in: ranksNear
    kind: tolerance
    reason: It only sets the least and the greatest legal code.
    changes:
      - "distance + (Math.fround(exact) === exact ? 0 : Math.abs(exact) * FLOAT32_STEP) => distance - (Math.fround(exact) === exact ? 0 : Math.abs(exact) * FLOAT32_STEP)"
      - "distance + (Math.fround(exact) === exact ? 0 : Math.abs(exact) * FLOAT32_STEP) => distance"
      - "distance + (Math.fround(exact) === exact ? 0 : Math.abs(exact) * FLOAT32_STEP) => (Math.fround(exact) === exact ? 0 : Math.abs(exact) * FLOAT32_STEP)"
      - Math.fround(exact) === exact => true
      - Math.fround(exact) === exact => false
      - Math.fround(exact) === exact => Math.fround(exact) !== exact
      - Math.fround(exact) === exact => Math.fround(exact) <= exact
      - Math.fround(exact) === exact => Math.fround(exact) >= exact
      - "Math.fround(exact) === exact ? 0 : Math.abs(exact) * FLOAT32_STEP => Math.fround(exact) === exact ? 1 : Math.abs(exact) * FLOAT32_STEP"
      - "Math.fround(exact) === exact ? 0 : Math.abs(exact) * FLOAT32_STEP => Math.fround(exact) === exact ? -1 : Math.abs(exact) * FLOAT32_STEP"
      - Math.abs(exact) * FLOAT32_STEP => FLOAT32_STEP
      - exact - slack => exact + slack
      - exact - slack => exact
      - exact + slack => exact - slack
      - exact + slack => exact
      - exact + slack => slack
  - in: truncated
    kind: equivalent
    reason: Nothing is above infinity.
    changes:
      - magnitude === Infinity => magnitude >= Infinity
  - in: truncated
    kind: equivalent
    reason: At a power of two, or so near below it that the logarithm rounds up, both exponents give one code.
    changes:
      - exponent > leastExponent && 2 ** exponent > magnitude => false
      - exponent > leastExponent => exponent > leastExponent + 1
      - 2 ** exponent > magnitude => 2 ** exponent >= magnitude
      - 2 ** exponent > magnitude => 2 ** exponent > magnitude + 1
      - exponent--; => ;
  - in: mayBeFlushed
    kind: tolerance
    reason: A float32 denormal may be kept or flushed.
    changes:
      - value !== 0 && Math.abs(value) < LEAST_NORMAL_FLOAT32 => false
      - value !== 0 => true
      - value !== 0 => value === 0
      - value !== 0 => value !== 1
      - value !== 0 => value !== -1
      - Math.abs(value) < LEAST_NORMAL_FLOAT32 => Math.abs(value) <= LEAST_NORMAL_FLOAT32
      - Math.abs(value) < LEAST_NORMAL_FLOAT32 => Math.abs(value) < LEAST_NORMAL_FLOAT32 - 1
  - in: encodeFloat
    kind: tolerance
    reason: Any NaN is legal.
    changes:
      - 2 ** (fractionBits - 1) => 1 ** (fractionBits - 1)
      - fractionBits - 1 => 1
      - fractionBits - 1 => fractionBits - 2
  - in: encodeFloat
    kind: tolerance
    reason: A float32 denormal may be kept or flushed.
    changes:
      - mayBeFlushed(value) => false
      - kept => ...[]
      - exactly(sign) => ...[]
  - in: encodeFraction
    kind: tolerance
    reason: A narrow channel may or may not be rounded to 8 bits first.
    changes:
      - channel.bits >= BYTE_BITS => true
      - channel.bits >= BYTE_BITS => channel.bits > BYTE_BITS
      - channel.bits >= BYTE_BITS => channel.bits >= BYTE_BITS - 1
  - in: encodeSpread
    kind: tolerance
    reason: It only builds the legal set.
    changes:
      - channel.kind === "float" && Number.isNaN(value) => false
      - channel.kind === "float" => true
      - channel.kind === "float" => channel.kind !== "float"
      - values.some => values.every
  - in: decodeOne
    kind: tolerance
    reason: An sRGB code may be read half a code off.
    changes:
      - channel.kind !== "srgb" || rankLimitsOf(channel).includes(rank) => true
      - channel.kind !== "srgb" || rankLimitsOf(channel).includes(rank) => false
      - channel.kind !== "srgb" || rankLimitsOf(channel).includes(rank) => channel.kind !== "srgb" && rankLimitsOf(channel).includes(rank)
      - channel.kind !== "srgb" => false
      - channel.kind !== "srgb" => channel.kind === "srgb"
      - rankLimitsOf(channel).includes(rank) => false
      - isExact => true
      - isExact => false
      - isExact => !(isExact)
      - rank => ...[]
      - rank - SRGB_DECODING_SLACK => ...[]
      - rank + SRGB_DECODING_SLACK => ...[]
      - rank - SRGB_DECODING_SLACK => rank + SRGB_DECODING_SLACK
      - rank - SRGB_DECODING_SLACK => rank
      - rank - SRGB_DECODING_SLACK => SRGB_DECODING_SLACK
      - rank + SRGB_DECODING_SLACK => rank - SRGB_DECODING_SLACK
      - rank + SRGB_DECODING_SLACK => rank
      - rank + SRGB_DECODING_SLACK => SRGB_DECODING_SLACK
  - in: decode
    kind: tolerance
    reason: It only picks which of the legal codes are read.
    changes:
      - usual => ...[]
      - ...extremesOf(channel, legal) => ...[]
  - in: roundings
    kind: tolerance
    reason: It only picks among the roundings that a step of a blend may make.
    changes:
      - "!Number.isFinite(value) => true"
      - "!Number.isFinite(value) => false"
      - "!Number.isFinite(value) => Number.isFinite(value)"
      - channel.kind !== "float" => true
      - channel.kind !== "float" => false
      - channel.kind !== "float" => channel.kind === "float"
      - value => ...[]
      - unscaled(channel, low) => ...[]
      - unscaled(channel, high) => ...[]
      - isNegative(value) => true
      - isNegative(value) => false
      - isNegative(value) => !(isNegative(value))
      - -1 => -2
      - -1 => -0
      - "isNegative(value) ? -1 : 1 => isNegative(value) ? -1 : 2"
      - "isNegative(value) ? -1 : 1 => isNegative(value) ? -1 : 0"
      - floatOf(channel, below) === Math.abs(value) => true
      - floatOf(channel, below) === Math.abs(value) => false
      - floatOf(channel, below) === Math.abs(value) => floatOf(channel, below) !== Math.abs(value)
      - floatOf(channel, below) === Math.abs(value) => floatOf(channel, below) <= Math.abs(value)
      - floatOf(channel, below) === Math.abs(value) => floatOf(channel, below) >= Math.abs(value)
      - below => ...[]
      - below + 1 => ...[]
      - below + 1 => below - 1
      - below + 1 => below
      - below + 1 => 1
      - below + 1 => below + 2
      - below + 1 => below + 0
      - ...codes.map((code) => sign * floatOf(channel, code)) => ...[]
      - "...mayBeFlushed(value) ? [sign * 0] : [] => ...[]"
      - sign * floatOf(channel, code) => sign + floatOf(channel, code)
      - sign * floatOf(channel, code) => sign / floatOf(channel, code)
      - sign * floatOf(channel, code) => sign
      - sign * floatOf(channel, code) => floatOf(channel, code)
      - mayBeFlushed(value) => false
      - sign * 0 => sign + 0
      - sign * 0 => sign / 0
      - sign * 0 => sign
      - sign * 0 => 0
      - sign * 0 => sign * 1
      - sign * 0 => sign * -1

pixels/d3d11.ts:
  - in: INITIAL_DEPTH_STENCIL
    kind: equivalent
    reason: A NULL state does not read depthWrite.
    changes:
      - "depthWrite: false => depthWrite: true"
  - in: observe
    kind: equivalent
    reason: It only adds a table that the step did not ask for.
    changes:
      - step.tables.includes("blendState") => true
      - step.tables.includes("depthStencilState") => true
      - step.tables.includes("result") => true
  - in: "#getBlendState"
    kind: equivalent
    reason: The state of writeMask or depthWrite has no name, so no vector can expect it from a getter.
    changes:
      - state !== UNKNOWN_OBJECT => true
      - state !== UNKNOWN_OBJECT => state > UNKNOWN_OBJECT
  - in: "#getDepthStencilState"
    kind: equivalent
    reason: The state of writeMask or depthWrite has no name, so no vector can expect it from a getter.
    changes:
      - state !== UNKNOWN_OBJECT => true
      - state !== UNKNOWN_OBJECT => state > UNKNOWN_OBJECT
  - in: "#clearDepthStencil"
    kind: equivalent
    reason: It only decides what is traced.
    changes:
      - step[aspect] !== null => true
  - in: "#depthStencilOf"
    kind: equivalent
    reason: Only a state with no stencil test comes without a reference.
    changes:
      - stencilRef = 0 => stencilRef = 1
      - stencilRef = 0 => stencilRef = -1

pixels/d3d12.ts:
  - in: FRESH
    kind: equivalent
    reason: No stored depth lies outside 0 to 1.
    changes:
      - "[0, 1] => [-1, 1]"
      - "[0, 1] => [0, 2]"
  - in: "#hasUndefinedTargets"
    kind: equivalent
    reason: It only decides what is traced.
    changes:
      - "#hasUndefinedTargets = false; => #hasUndefinedTargets = true;"
  - in: call
    kind: equivalent
    reason: It falls through to reset a list that gets no later call.
    changes:
      - "return; => ; #2"
  - in: call
    kind: equivalent
    reason: It only decides what is traced.
    changes:
      - "[FRESH, false] => [FRESH, true]"
      - this.#hasUndefinedTargets = false; => ;
      - this.#hasUndefinedTargets = false => this.#hasUndefinedTargets = true
  - in: "#clear"
    kind: open
    reason: No rule says what a clear does through a null descriptor or a read-only view.
    changes:
      - "!binding || binding.view.readOnly.length > 0 => false"
      - "!binding || binding.view.readOnly.length > 0 => !binding && binding.view.readOnly.length > 0"
      - "!binding => false"
      - binding.view.readOnly.length > 0 => false
      - binding.view.readOnly.length > 0 => binding.view.readOnly.length > 1
  - in: "#beginPass"
    kind: equivalent
    reason: It only decides what is traced.
    changes:
      - "[pass.rtvs, pass.dsv, false] => [pass.rtvs, pass.dsv, true]"
  - in: "#endPass"
    kind: equivalent
    reason: It only decides what is traced.
    changes:
      - "[undefined, true] => [undefined, false]"
  - in: "#paint"
    kind: equivalent
    reason: It only decides what is traced.
    changes:
      - this.#traceDoubts(step, state); => ;
  - in: "#paint"
    kind: open
    reason: It differs only for a DSV under a pipeline with no depth format, and only draws ask about that.
    changes:
      - step.depthFormat => true

pixels/depth_stencil.ts:
  - in: "#depthOutcomes"
    kind: open
    reason: It differs only for discarded depth.
    changes:
      - "!listed(stored) && func !== \"ALWAYS\" && func !== \"NEVER\" => false"
      - "func !== \"ALWAYS\" => true"
      - "func !== \"ALWAYS\" => func === \"ALWAYS\""
      - "func !== \"NEVER\" => true"
      - "func !== \"NEVER\" => func === \"NEVER\""
      - "[true, false] => [false, false]"
      - "[true, false] => [true, true]"
  - in: "#boundsOutcomes"
    kind: open
    reason: It differs only for discarded depth.
    changes:
      - "!listed(stored) => false"
      - "[true, false] => [false, false]"
      - "[true, false] => [true, true]"
  - in: depthsOf
    kind: tolerance
    reason: It only picks which of the legal depths are compared.
    changes:
      - listed(stored) ?? [stored.usual, ...stored.legal.flat()] => [stored.usual, ...stored.legal.flat()]
      - stored.usual => ...[]
      - ...stored.legal.flat() => ...[]
  - in: "#boundsOutcomes"
    kind: equivalent
    reason: There are always two bounds, so the defaults only narrow a type.
    changes:
      - min = 0 => min = 1
      - min = 0 => min = -1
      - max = 1 => max = 2
      - max = 1 => max = 0
  - in: "#boundsOutcomes"
    kind: equivalent
    reason: false compares as 0.
    changes:
      - Math.fround(bound) || 0 => Math.fround(bound) || false
  - in: "#boundsOutcomes"
    kind: tolerance
    reason: In a fixed-point format, a bound may be a code off either way.
    changes:
      - 2 ** channel.bits - 1 => 2 ** channel.bits
      - 2 ** channel.bits - 1 => 2 ** channel.bits - 2
      - 2 ** channel.bits - 1 => 2 ** channel.bits - 0
      - -1 => ...[]
      - "[0, -1, 1] => [1, -1, 1]"
      - "[0, -1, 1] => [-1, -1, 1]"
      - -1 => -2
      - -1 => -0
      - "[0, -1, 1] => [0, -1, 2]"
      - "[0, -1, 1] => [0, -1, 0]"
      - depth + shift => depth - shift
      - depth + shift => depth
      - clamped((depth + shift) / scale, 0, 1) => clamped((depth + shift) / scale, -1, 1)
      - clamped((depth + shift) / scale, 0, 1) => clamped((depth + shift) / scale, 0, 2)

pixels/doubt.ts:
  - in: "extremesOf"
    kind: tolerance
    reason: It only picks which of the legal codes are read.
    changes:
      - "...legal.flat() => ...[]"
      - "...limits.filter((code) => hasCodes(legal, code)) => ...[]"
  - in: MOST_LISTED
    kind: tolerance
    reason: It only moves the size at which a legal set is no longer gone through.
    changes:
      - MOST_LISTED = 256 => MOST_LISTED = 257
  - in: exactly
    kind: tolerance
    reason: It only builds the legal set.
    changes:
      - code => ...[]
      - "code => ...[] #2"
  - in: eitherTexel
    kind: tolerance
    reason: It only builds the legal set.
    changes:
      - choices.every((texel) => texel === choices[0]) => true
      - choices.every((texel) => texel === choices[0]) => !(choices.every((texel) => texel === choices[0]))
      - choices.every => choices.some
      - texel === choices[0] => true
      - texel === choices[0] => texel <= choices[0]
      - texel === choices[0] => texel >= choices[0]
  - in: eitherTexel
    kind: equivalent
    reason: It only saves joining a texel with itself.
    changes:
      - choices.every((texel) => texel === choices[0]) => false
      - texel === choices[0] => false
      - texel === choices[0] => texel !== choices[0]
      - choices[0] => choices[1]
      - choices[0] => choices[-1]
  - in: eitherTexel
    kind: equivalent
    reason: It is reached with two texels or more, and all have as many channels.
    changes:
      - "choices[0] => choices[1] #3"
  - in: anything
    kind: open
    reason: It is the answer where behaviour is undefined.
    changes:
      - usual = 0 => usual = 1
      - usual = 0 => usual = -1
  - in: hullOf
    kind: tolerance
    reason: It only builds the legal set.
    changes:
      - Math.min => Math.max
      - Math.max => Math.min
  - in: listed
    kind: tolerance
    reason: It only moves the size at which a legal set is no longer gone through.
    changes:
      - legal.reduce((count, [first, last]) => count + last - first + 1, 0) > MOST_LISTED => legal.reduce((count, [first, last]) => count + last - first + 1, 0) > MOST_LISTED + 1
      - count + last - first + 1 => count + last - first - 1
      - count + last - first + 1 => count + last - first
      - count + last => last
      - count + last - first + 1 => count + last - first + 0
      - legal.reduce((count, [first, last]) => count + last - first + 1, 0) => legal.reduce((count, [first, last]) => count + last - first + 1, -1)
  - in: listed
    kind: tolerance
    reason: It only picks which of the legal codes are gone through.
    changes:
      - usual => ...[]
      - "...legal.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => first + i)) => ...[]"
      - last - first + 1 => last - first - 1
      - last - first + 1 => last - first
      - last - first + 1 => 1
      - last - first + 1 => last - first + 0
      - first + i => first
      - first + i => i
  - in: spreadOf
    kind: tolerance
    reason: It only changes the extremes.
    changes:
      - numbers.length > 0 => true
      - numbers.length > 0 => false
      - numbers.length > 0 => numbers.length >= 0
      - numbers.length > 0 => numbers.length <= 0
      - numbers.length > 0 => numbers.length > 1
      - numbers.length > 0 => numbers.length > -1
      - Math.min(...numbers) => ...[]
      - Math.max(...numbers) => ...[]
      - Math.min => Math.max
      - Math.max => Math.min
      - ...extremes => ...[]
      - NaN => ...[]
      - ...others.filter((other) => !Object.is(other, values[0])) => ...[]
      - "!Object.is(other, values[0]) => Object.is(other, values[0])"
      - "values[0] => values[1] #2"
      - "values[0] => values[-1] #2"
      - numbers.length < values.length => false
      - numbers.length < values.length => numbers.length < values.length - 1

pixels/painter.ts:
  - in: "#areaIn"
    kind: open
    reason: No rule says what a paint does outside the smallest of its views.
    changes:
      - "Math.min => Math.max #3"
      - "Math.min => Math.max #4"
  - in: "#output"
    kind: equivalent
    reason: No two outputs have one slot.
    changes:
      - this.paint.colors.find => this.paint.colors.findLast
  - in: "#keptByShader"
    kind: open
    reason: Alpha to coverage is undefined with no float output 0.
    changes:
      - alpha === undefined || this.#output(0)!.type !== "float" => false
      - alpha === undefined || this.#output(0)!.type !== "float" => alpha === undefined && this.#output(0)!.type !== "float"
      - alpha === undefined => false
      - this.#output(0)!.type !== "float" => false
      - "[true, false] => [false, false]"
      - "[true, false] => [true, true]"
  - in: "#keptByShader"
    kind: tolerance
    reason: Between 0 and 1, a sample may be covered or not.
    changes:
      - alpha > 0 && alpha < 1 => true
      - alpha > 0 && alpha < 1 => false
      - alpha > 0 && alpha < 1 => !(alpha > 0 && alpha < 1)
      - alpha > 0 && alpha < 1 => alpha > 0 || alpha < 1
      - alpha > 0 => true
      - alpha > 0 => alpha >= 0
      - alpha > 0 => alpha <= 0
      - alpha > 0 => alpha > 1
      - alpha > 0 => alpha > -1
      - alpha < 1 => true
      - alpha < 1 => alpha <= 1
      - alpha < 1 => alpha >= 1
      - alpha < 1 => alpha < 2
      - alpha < 1 => alpha < 0
      - alpha >= 0.5 => ...[]
      - alpha < 0.5 => ...[]
      - alpha >= 0.5 => true
      - alpha >= 0.5 => false
      - alpha >= 0.5 => alpha > 0.5
      - alpha >= 0.5 => alpha < 0.5
      - alpha >= 0.5 => alpha >= 1.5
      - alpha >= 0.5 => alpha >= -0.5
      - alpha < 0.5 => true
      - alpha < 0.5 => false
      - alpha < 0.5 => alpha <= 0.5
      - alpha < 0.5 => alpha >= 0.5
      - alpha < 0.5 => alpha < 1.5
      - alpha < 0.5 => alpha < -0.5
  - in: "#depth"
    kind: equivalent
    reason: A depth range always has two ends, so the defaults only narrow a type.
    changes:
      - min = 0 => min = 1
      - min = 0 => min = -1
      - max = 1 => max = 2
      - max = 1 => max = 0
  - in: "#depth"
    kind: tolerance
    reason: Either zero may win over the other.
    changes:
      - z === min => false
      - z === min => z <= min
      - min => ...[]
      - z => ...[]
  - in: "#depth"
    kind: equivalent
    reason: A depth that equals the least has been dealt with before.
    changes:
      - z > min => z >= min
  - in: "#reachesTests"
    kind: tolerance
    reason: The sample mask may come before early tests, or after them.
    changes:
      - this.#isInSampleMask(sample) => ...[]
      - "[this.#isInSampleMask(sample), true] => [this.#isInSampleMask(sample), false]"
  - in: "#isDefined"
    kind: open
    reason: It differs only for a paint whose result is undefined.
    changes:
      - this.#output(slot)!.type !== outputTypeOf(view.format) => false
      - this.#output(slot)!.type !== outputTypeOf(view.format) => this.#output(slot)!.type < outputTypeOf(view.format)
      - this.#output(slot)!.type !== outputTypeOf(view.format) => this.#output(slot)!.type > outputTypeOf(view.format)
      - return false; => return true;
      - entry.logicOp => false
      - channel!.kind === "uint" => true
      - entry.blend && isInteger(channel!) => false
      - "return false; => return true; #2"
      - entryFor(this.state.blend, 0) => entryFor(this.state.blend, 1)
      - entryFor(this.state.blend, 0) => entryFor(this.state.blend, -1)
      - "[entry.color, entry.alpha].some => [entry.color, entry.alpha].every"
      - entry.color => ...[]
      - entry.alpha => ...[]
      - op === "MIN" || op === "MAX" => false
      - op === "MIN" || op === "MAX" => op === "MIN" && op === "MAX"
      - op === "MIN" => false
      - op === "MAX" => false
      - slot === 0 && this.#output(1)?.type === "float" && !hasExtreme => true
      - slot === 0 && this.#output(1)?.type === "float" && !hasExtreme => slot === 0 && this.#output(1)?.type === "float" || !hasExtreme
      - slot === 0 && this.#output(1)?.type === "float" => true
      - slot === 0 && this.#output(1)?.type === "float" => slot === 0 || this.#output(1)?.type === "float"
      - slot === 0 => true
      - this.#output(1)?.type === "float" => true
      - this.#output(1) => this.#output(0)
      - "!hasExtreme => true"
  - in: "#mergerOf"
    kind: open
    reason: The blend keeps masked channels too, so it differs only where a state or an output does not suit its target.
    changes:
      - blend.writeMask === 0 => false
      - blend.writeMask === 0 => blend.writeMask === -1
  - in: "#mergerOf"
    kind: open
    reason: It differs only for a paint whose result is undefined.
    changes:
      - "!this.#isDefined(slot, rtv) => false"

pixels/render_pass.ts:
  - in: begin
    kind: tolerance
    reason: A discard makes every code legal, and the answer keeps the old one.
    changes:
      - this.#discardAt("begin"); => ;
  - in: end
    kind: tolerance
    reason: A discard makes every code legal, and the answer keeps the old one.
    changes:
      - this.#discardAt("end"); => ;
  - in: "#discardAt"
    kind: tolerance
    reason: A discard makes every code legal, and the answer keeps the old one.
    changes:
      - target[moment] === "DISCARD" => true
      - target[moment] === "DISCARD" => false
      - target[moment] === "DISCARD" => target[moment] !== "DISCARD"
      - discard(target.binding, "RGBA", memory); => ;
      - this.#depthStencil?.[aspect][moment] !== "DISCARD" => true
      - discard(this.#depthStencil.binding, ASPECT_CHANNELS[aspect], memory); => ;

pixels/state_objects.ts:
  - in: mayWrite
    kind: equivalent
    reason: It only decides what is traced.
    changes:
      - aspect === "depth" => true
      - aspect === "depth" => false
      - aspect === "depth" => aspect !== "depth"
      - depth.enable && depth.write => true
      - depth.enable && depth.write => false
      - depth.enable && depth.write => depth.enable || depth.write
      - depth.enable => true
      - depth.write => true
      - stencil.front => ...[]
      - stencil.back => ...[]
      - fail => ...[]
      - depthFail => ...[]
      - pass => ...[]
      - stencil.enable && operations.some((name) => name !== "KEEP") => true
      - stencil.enable && operations.some((name) => name !== "KEEP") => false
      - stencil.enable && operations.some((name) => name !== "KEEP") => stencil.enable || operations.some((name) => name !== "KEEP")
      - stencil.enable => true
      - operations.some((name) => name !== "KEEP") => true
      - operations.some => operations.every
      - name !== "KEEP" => true
      - name !== "KEEP" => false
      - name !== "KEEP" => name === "KEEP"
  - in: blendStateResult
    kind: open
    reason: No rule says whether a field that is not in use is checked.
    changes:
      - independent => true
      - targets.slice(0, 1) => targets.slice(0, 2)
      - entry.blend => true
