module.exports = require("./load.cjs").load().work;
