// Serves DynamoDB's API on a free loopback port, and prints the port.
// With a folder as its argument it keeps the tables there; without, in memory.
const dynalite = require('dynalite');

const server = dynalite({ path: process.argv[2], createTableMs: 0, deleteTableMs: 0, updateTableMs: 0 });
// Node would close idle connections after five seconds, racing with the next call.
server.keepAliveTimeout = 0;
server.listen(0, '127.0.0.1', () => console.log(server.address().port));

// Standard input closes when the parent ends, however it ends. Ctrl-C reaches the whole process
// group, but the parent still needs the tables while it shuts down.
process.stdin.on('end', () => process.exit(0)).resume();
process.on('SIGINT', () => {});
process.on('SIGTERM', () => {});
