export const en = {
  reasons: {
    no_manual: "There is no such manual.",
    no_flow: "There is no such flow.",
    no_revision: "There is no such revision.",
    not_files: "Send the manuals as multipart/form-data, each file under its path.",
    file_broken: "{path}, line {line}: {cause}",

    // A file
    manual_too_large: "A file may be at most {limit} kB. Split it into several manuals.",
    manual_too_much_text: "With its translation, this manual has more text than can be stored. Split it into several.",
    manual_unreadable: "This cannot be read ({cause}).",
    manual_path_too_long: "A file's path may have at most {limit} characters.",
    manual_encoding: "This is not text in a known encoding. Save the file as UTF-8.",
    manual_control_character: "Remove the invisible control character from this line.",
    manual_merge_conflict: "A merge conflict begins here. Resolve it.",
    frontmatter_missing:
      "A manual begins with its keys between two lines of ---. To skip a file, start its name with _.",
    frontmatter_unclosed: "The keys that begin here have no closing line of ---.",

    // Its YAML
    yaml_invalid: "This is not valid YAML ({cause}). Check the indentation and the quotes.",
    yaml_unexpected: "This is not valid YAML. Check the indentation, and put text that starts with a sign in quotes.",
    yaml_tab: "Indent with spaces, not tabs.",
    yaml_wide_sign:
      "This line has a full-width colon, or a full-width or no-break space. Type a plain one in its place.",
    yaml_key_twice: "This key appears twice.",
    yaml_colon:
      "Put text that holds a colon in quotes, and give each key a line of its own, indented like its neighbours.",
    yaml_needs_quotes: "Put text that starts with a sign such as *, &, ! or ` in quotes.",
    yaml_hash:
      "From the # on, this line would be dropped. Put the text in quotes, or a space after the # of a comment.",
    yaml_not_text: "Expected text. Put it in quotes if it holds a colon or starts with a bracket.",
    yaml_not_list: "Expected a list, each entry on a line that starts with a hyphen.",
    yaml_not_keys: "Expected keys with values, such as title: A sample title.",

    // What it says
    manual_date_ambiguous: "This date can be read two ways. Write the year first, such as 2038-06-15.",
    manual_slug_reserved: "This is the address of another page. Choose another slug.",
    manual_taken: "{other} has the same value.",
    manual_flow_pair: "Give both operationFlow and flowOrder, or neither.",
    manual_flow_unknown: "There is no such flow in {file}.",
    manual_unknown: "There is no manual {slug}.",
    too_many_manuals: "There can be at most {limit} manuals.",
    translation_alone: "No manual in another language has this slug, so this translation is not shown.",
    translation_behind: "The version or the number of steps differs from the original's, so readers get the original.",
  },
  /** Here and not with the pages' strings, since a search finds a manual by its kind in any language. */
  manualTypes: {
    procedure: "Procedure",
    recipe: "Recipe",
    checklist: "Checklist",
    runbook: "Runbook",
    troubleshooting: "Troubleshooting",
  },
};
