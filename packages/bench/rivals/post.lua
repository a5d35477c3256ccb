-- Makes wrk POST its first argument.
function init(args)
  wrk.method = "POST"
  wrk.body = args[1]
end
