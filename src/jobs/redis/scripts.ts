// Each runs in Redis as one step. KEYS[1] is a job's hash, which none of them brings back once it has been erased.

const UNLESS_ERASED = `if redis.call('EXISTS', KEYS[1]) == 0 then return 'erased' end`;

/** KEYS[2] is the set of jobs with files waiting. This sums their bytes as `waiting`, and drops those that have none. */
const SUM_WAITING = `
  local waiting = 0
  for _, job in ipairs(redis.call('SMEMBERS', KEYS[2])) do
    local bytes = tonumber(redis.call('HGET', job, 'waitingBytes') or 0)
    if bytes > 0 then waiting = waiting + bytes else redis.call('SREM', KEYS[2], job) end
  end`;

export const WAITING_BYTES = `${SUM_WAITING} return waiting`;

/** ARGV: the bytes, the most that may wait, the fields as JSON, and for a new job the time to live. */
export const RESERVE = `
  if not ARGV[4] then ${UNLESS_ERASED} end
  ${SUM_WAITING}
  if tonumber(ARGV[1]) > 0 and waiting + ARGV[1] > tonumber(ARGV[2]) then return 'full' end
  redis.call('HINCRBY', KEYS[1], 'waitingBytes', ARGV[1])
  if ARGV[4] then redis.call('PEXPIRE', KEYS[1], ARGV[4]) end
  for field, value in pairs(cjson.decode(ARGV[3])) do redis.call('HSET', KEYS[1], field, value) end
  redis.call('SADD', KEYS[2], KEYS[1])
  return 'done'`;

/** ARGV: a source's index, a field and its value. A source that is finished takes no more. */
export const PUT = `
  ${UNLESS_ERASED}
  if redis.call('HEXISTS', KEYS[1], 'source:' .. ARGV[1]) == 0 then return 'erased' end
  redis.call('HSET', KEYS[1], ARGV[2], ARGV[3])
  return 'done'`;

/**
 * ARGV: a source's index, its findings, their size, the most for the job, its error or '', then the fields to erase.
 * Its record is erased first and once: that keeps a repeated task from counting twice, and lets a full Redis go on.
 */
export const FINISH = `
  local source = redis.call('HGET', KEYS[1], 'source:' .. ARGV[1])
  if not source then return 'erased' end
  if redis.call('HGET', KEYS[1], 'resultSize') + ARGV[3] > tonumber(ARGV[4]) and ARGV[5] == '' then return 'full' end
  redis.call('HDEL', KEYS[1], 'source:' .. ARGV[1], unpack(ARGV, 6))
  redis.call('HSET', KEYS[1], 'findings:' .. ARGV[1], ARGV[2])
  redis.call('HINCRBY', KEYS[1], 'waitingBytes', -cjson.decode(source).weight)
  redis.call('HINCRBY', KEYS[1], 'resultSize', ARGV[3])
  local done = redis.call('HINCRBY', KEYS[1], 'done', 1)
  if done == tonumber(redis.call('HGET', KEYS[1], 'total')) then redis.call('SREM', KEYS[2], KEYS[1]) end
  if ARGV[5] ~= '' then redis.call('HINCRBY', KEYS[1], 'unread', 1) end
  if ARGV[5] ~= '' and ARGV[1] == '0' then redis.call('HSET', KEYS[1], 'error', ARGV[5]) end
  return 'done'`;
