/**
 * The calls of `SessionBackend` as scripts, each one atomic round trip. All use the clock of Redis, so those of the nodes
 * need not agree. The first argument is the application's prefix.
 */
import { FORMAT_VERSION, MARK_LENGTH } from '../remote/backend.js';

/** Keys outlive their deadline by this long, so that listeners still hear of a session that ran out with no node up. */
const GRACE = 24 * 3600 * 1000;

const SHARED = `
local prefix = ARGV[1]
local deadlines = prefix .. 'deadlines'
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local function whole(number) return string.format('%.0f', number) end
local function hashOf(key) return prefix .. 'session:' .. key end
local function aliasOf(id) return prefix .. 'id:' .. id end

local function touch(key)
  local hash = hashOf(key)
  local fields = redis.call('HMGET', hash, 'id', 'timeout')
  local life = math.min((tonumber(fields[2]) or 0) * 1000, 1e13)
  redis.call('HSET', hash, 'accessed', whole(now))
  redis.call('ZADD', deadlines, life > 0 and whole(now + life) or '+inf', key)
  for _, name in ipairs({ hash, aliasOf(fields[1]) }) do
    if life > 0 then redis.call('PEXPIRE', name, whole(life + ${GRACE})) else redis.call('PERSIST', name) end
  end
end

local function remove(key)
  local id = redis.call('HGET', hashOf(key), 'id')
  if id then redis.call('DEL', aliasOf(id)) end
  redis.call('DEL', hashOf(key))
  redis.call('ZREM', deadlines, key)
end
`;

const BODIES = {
  load: `
local key = redis.call('GET', aliasOf(ARGV[2]))
if not key or redis.call('HGET', hashOf(key), 'id') ~= ARGV[2] then return false end
local fields = redis.call('HGETALL', hashOf(key))
if redis.call('HGET', hashOf(key), 'version') ~= '${FORMAT_VERSION}' then return { key, fields, 0 } end
local deadline = redis.call('ZSCORE', deadlines, key)
local expired = deadline and deadline ~= 'inf' and tonumber(deadline) <= now
if expired then remove(key) else touch(key) end
return { key, fields, expired and 1 or 0 }`,

  save: `
local key, limit, id = ARGV[2], ARGV[3], ARGV[4]
local hash = hashOf(key)
local oldId = redis.call('HGET', hash, 'id')
if not oldId then
  local count = redis.call('ZCARD', deadlines)
  if limit == '' then return { 'gone', count } end
  if count >= tonumber(limit) then return { 'full', count } end
end
if id ~= '' and id ~= oldId then
  redis.call('HSET', hash, 'id', id)
  if oldId then redis.call('DEL', aliasOf(oldId)) end
  redis.call('SET', aliasOf(id), key)
end
for i = 5, #ARGV, 3 do
  local operation, field, value = ARGV[i], ARGV[i + 1], ARGV[i + 2]
  if operation == 'remove' then
    redis.call('HDEL', hash, field)
  elseif operation == 'set'
    or string.sub(redis.call('HGET', hash, field) or '', 1, ${MARK_LENGTH}) == string.sub(value, 1, ${MARK_LENGTH}) then
    redis.call('HSET', hash, field, value)
  end
end
touch(key)
return { 'saved', redis.call('ZCARD', deadlines) }`,

  remove: `
remove(ARGV[2])
return { 'gone', redis.call('ZCARD', deadlines) }`,

  takeExpired: `
local taken = {}
for _, key in ipairs(redis.call('ZRANGEBYSCORE', deadlines, '-inf', whole(now), 'LIMIT', 0, ARGV[2])) do
  taken[#taken + 1] = { key, redis.call('HGETALL', hashOf(key)) }
  remove(key)
end
return { redis.call('ZCARD', deadlines), taken }`,
};

/**
 * Tries each command of the scripts above, under each prefix that follows the first argument. The keys do not exist, so
 * Redis checks all that it would for a write, and has nothing to log or replicate. Only HSET has no such form, and is
 * tried if the first argument is `thorough`. SET comes first, as memory is checked only up to a script's first write.
 */
const PROBE = `
for i = 2, #ARGV do
  local hash, alias, deadlines = ARGV[i] .. 'session:probe', ARGV[i] .. 'id:probe', ARGV[i] .. 'deadlines'
  local calls = {
    { 'SET', alias, '', 'XX' }, { 'GET', alias }, { 'PEXPIRE', alias, 1 }, { 'PERSIST', alias }, { 'DEL', alias },
    { 'HGET', hash, 'id' }, { 'HMGET', hash, 'id' }, { 'HGETALL', hash }, { 'HDEL', hash, 'id' },
    { 'ZADD', deadlines, 'XX', 0, 'probe' }, { 'ZREM', deadlines, 'probe' }, { 'ZSCORE', deadlines, 'probe' },
    { 'ZCARD', deadlines }, { 'ZRANGEBYSCORE', deadlines, 0, 0 }, { 'TIME' },
  }
  if ARGV[1] == 'thorough' then
    calls[#calls + 1] = { 'HSET', hash, 'id', '' }
    calls[#calls + 1] = { 'DEL', hash }
  end
  for _, call in ipairs(calls) do
    local reply = redis.pcall(unpack(call))
    if type(reply) == 'table' and reply.err then
      return { err = string.gsub(reply.err, '%.$', '') .. ' (' .. table.concat(call, ' ', 1, math.min(#call, 2)) .. ')' }
    end
  end
end`;

export type ScriptName = keyof typeof BODIES | 'probe';

export const SCRIPTS = [
  ...Object.entries(BODIES).map(([name, body]) => ({ name, lua: SHARED + body })),
  { name: 'probe', lua: PROBE },
];
