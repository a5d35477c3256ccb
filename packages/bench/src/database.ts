/** A MariaDB of the benchmark's own. It inherits wrk's core from this process. */
import { existsSync } from 'node:fs';
import { DriverManager } from '@nodelet/jdbc';

export const DRIVER_JAR = '/usr/share/java/mariadb-java-client.jar';

interface MariaDb {
  readonly port: number;
  readonly user: string;
  readonly password: string;
  readonly url: string;
  remove(): Promise<void>;
}

const SERVERS = new URL('../../../test-support/databases.js', import.meta.url).href;
const { hasMariaDb, startMariaDb } = (await import(SERVERS)) as {
  hasMariaDb: boolean;
  startMariaDb: (...settings: string[]) => Promise<MariaDb>;
};

export const lacksDatabase = !hasMariaDb && 'mariadb-server';
export const lacksDriver = !existsSync(DRIVER_JAR) && 'libmariadb-java';

let running: MariaDb | undefined;

/** With the account in it. */
export const databaseUrl = (): string => `jdbc:mariadb://127.0.0.1:${running!.port}/test?user=bench&password=bench`;

export async function startDatabase(): Promise<void> {
  running ??= await startMariaDb('--max-connections=500');
  const connection = await DriverManager.getConnection(running.url, running.user, running.password);
  for (const sql of [
    "CREATE USER IF NOT EXISTS bench@'127.0.0.1' IDENTIFIED BY 'bench'",
    "GRANT SELECT ON test.* TO bench@'127.0.0.1'",
    'CREATE OR REPLACE TABLE product (id INT PRIMARY KEY, name VARCHAR(80), maker VARCHAR(80))',
    "INSERT INTO product SELECT seq, concat('Widget <', seq, '>'), 'Smith & Sons' FROM seq_1_to_100",
  ])
    await connection.createStatement().execute(sql);
  connection.close();
}

export async function stopDatabase(): Promise<void> {
  await running?.remove();
  running = undefined;
}
