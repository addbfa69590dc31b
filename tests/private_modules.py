"""A contract for import-linter: an underscored module serves only its own package."""

from importlinter import Contract, ContractCheck, output


class PrivateModules(Contract):
    """The root's helpers pass too, since every module lies in the root package."""

    def check(self, graph, verbose):
        trespasses = [
            f"{importer} -> {module}"
            for module in sorted(graph.modules)
            if (owner := _owner(module))
            for importer in sorted(graph.find_modules_that_directly_import(module))
            if not f"{importer}.".startswith(f"{owner}.")
        ]
        return ContractCheck(kept=not trespasses, metadata={"trespasses": trespasses})

    def render_broken_contract(self, check):
        for trespass in check.metadata["trespasses"]:
            output.print_error(trespass)


def _owner(module):
    """Return the package to which a module is private, or nothing."""
    return module.rpartition("._")[0]
