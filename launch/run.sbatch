#!/bin/bash
# One run on two nodes. From the checkout:   sbatch launch/run.sbatch cases/onera-m6.toml [OPTIONS OF RUN]
# Options of sbatch go before the script's name, and replace those below.
# "stillair slurm" writes a fuller script, which also goes back into the queue when its time runs out.
#SBATCH --job-name=stillair
#SBATCH --nodes=2
#SBATCH --ntasks-per-node=16
#SBATCH --time=02:00:00
#SBATCH --signal=B:USR1@120
#SBATCH --output=stillair-%j.out

# Load your site's Java here, as in: module load openjdk/17

# The command: that of the checkout that this was submitted from, or else the one on the path.
[[ -x launch/stillair ]] && : "${STILLAIR:=launch/stillair}"
: "${STILLAIR:=stillair}"

# Stillair takes its ranks, hosts, memory and time limit from the allocation, and calls srun itself. With exec it gets
# the signal above, and saves its state. Submitting the same command again goes on from there.
exec "$STILLAIR" run "${1:?name a case file}" --resume "${@:2}"
