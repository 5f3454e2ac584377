use std::process::Command;

/// What the command prints. It must succeed, and have no note on how it read the problem.
pub fn staircase(arguments: &[&str]) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_staircase"))
        .args(arguments)
        .output()
        .unwrap();
    let notes = String::from_utf8_lossy(&output.stderr);
    assert!(
        output.status.success() && notes.is_empty(),
        "{arguments:?}: {notes}"
    );
    String::from_utf8(output.stdout).unwrap()
}
