// Times the port of generated projects of growing size: `node packages/port/scripts/scale.js [classes...]`.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { port } from '../dist/index.js';

/** Each class calls the next, so all are in one import cycle, and a wait in one makes all of them async. */
const source = (index, count) => `package p${index % 20};

import java.io.IOException;
import java.util.*;
import javax.servlet.http.*;

/** Class ${index} of ${count}. */
public class C${index} extends HttpServlet {
    private final Map<String, Double> prices = new HashMap<>();
    private int hits;

    public static int depth(int left) throws InterruptedException {
        ${index === 0 ? 'Thread.sleep(1);' : ''}
        return left == 0 ? 0 : 1 + p${((index + 1) % count) % 20}.C${(index + 1) % count}.depth(left - 1);
    }

    public double total(List<String> names) {
        return names.stream().filter(prices::containsKey).mapToDouble(name -> prices.get(name)).sum();
    }

    public double total(String name) {
        return total(Arrays.asList(name.split(",")));
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            int count = Integer.parseInt(request.getParameter("count"));
            for (int i = 0; i < count; i++) prices.merge("item" + i / 2, 1.5, Double::sum);
            response.getWriter().println(++hits + ": " + total("item0") + " at depth " + depth(count));
        } catch (NumberFormatException | InterruptedException e) {
            response.sendError(400, e.getMessage());
        }
    }
}
`;

async function time(count) {
  const project = mkdtempSync(join(tmpdir(), 'nodelet-scale-'));
  try {
    mkdirSync(join(project, 'src'));
    for (let index = 0; index < count; index++)
      writeFileSync(join(project, `src/C${index}.java`), source(index, count));
    const [start, cpu] = [performance.now(), process.cpuUsage()];
    const { problems } = await port({ project, out: join(project, 'out') });
    if (problems.length > 0) throw new Error(problems[0].message);
    const { user, system } = process.cpuUsage(cpu);
    return { seconds: (performance.now() - start) / 1000, cpuSeconds: (user + system) / 1e6 };
  } finally {
    rmSync(project, { recursive: true });
  }
}

// The first run also loads and compiles the translator.
await time(200);
for (const count of process.argv.length > 2 ? process.argv.slice(2).map(Number) : [250, 500, 1000, 2000, 4000]) {
  const { seconds, cpuSeconds } = await time(count);
  const each = ((seconds / count) * 1000).toFixed(1);
  console.log(`${count} classes: ${seconds.toFixed(1)} s (${cpuSeconds.toFixed(1)} s of CPU), ${each} ms a class`);
}
