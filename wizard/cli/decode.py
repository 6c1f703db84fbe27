"""`decode`: explain each part of a designation."""

import click

from wizard.cli.output import json_option, print_json, print_table


@click.command()
@click.argument("designation", nargs=-1, required=True)
@json_option
def decode(designation: tuple[str, ...], as_json: bool) -> None:
    """Explain each part of a bearing's designation, such as 6205-2RSH/C3 or 7220ADBC3."""
    from wizard.catalogue.decoding import explain_designation
    from wizard.catalogue.designations.ordering import spellings_text
    from wizard.catalogue.generic.builtin import builtin_catalogue

    result = explain_designation(" ".join(designation), builtin_catalogue())
    if as_json:
        print_json(result)
        return
    sizes = [f"{size:g}" for size in (result.d_mm, result.D_mm, result.B_mm) if size is not None]
    size = f", {' × '.join(sizes)} mm" if len(sizes) == 3 else f", bore {sizes[0]} mm" if sizes else ""
    click.echo(f"{result.designation}: {result.type_name}{size}\n")
    rows = [(p.text, p.group, f"{p.meaning} [{p.system}]" if p.system else p.meaning) for p in result.parts]
    print_table(("Part", "Gives", "Meaning"), rows)
    notes = list(result.remarks)
    if result.unknown:
        notes.append(f"Unknown suffixes: {', '.join(result.unknown)}. Ask the maker what they change.")
    if result.other_spellings:
        notes.append(f"Makers write this closure as {spellings_text(result.other_spellings)}.")
    if result.catalogue_designation:
        notes.append(f"In the catalogue: {result.catalogue_designation}")
    if notes:
        click.echo("\n" + "\n".join(notes))
