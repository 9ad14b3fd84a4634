#!/bin/bash
# A drag polar on two nodes. From the checkout:   sbatch launch/study.sbatch cases/naca0012.toml --alpha=-4:12:2
# Options of sbatch go before the script's name, and replace those below.
# A scaling study needs a job for each number of ranks, which "stillair scale --slurm" submits from the login node.
#SBATCH --job-name=stillair-polar
#SBATCH --nodes=2
#SBATCH --ntasks-per-node=16
#SBATCH --time=08:00:00
#SBATCH --signal=B:USR1@120
#SBATCH --output=stillair-%j.out

# Load your site's Java here, as in: module load openjdk/17

# The command: that of the checkout that this was submitted from, or else the one on the path.
[[ -x launch/stillair ]] && : "${STILLAIR:=launch/stillair}"
: "${STILLAIR:=stillair}"

# Submitting the same command again keeps the points that are done, and goes on with the one that was under way.
exec "$STILLAIR" polar "${1:?name a case file}" "${@:2}"
