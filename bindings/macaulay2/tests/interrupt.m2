-- Ctrl-C in computations that would take hours. Then the session goes on.
needsPackage "BorderBases";
expectError = text -> print("expect error: " | text);
pressCtrlCSoon = () -> run("(sleep 2; kill -INT " | toString processID() | ") &");

R = QQ[x_1..x_13];
I = ideal apply(13, i -> random(2, R) + random(1, R) + 1);
expectError "interrupted"
pressCtrlCSoon(); borderBasis I
expectError "interrupted"
pressCtrlCSoon(); borderBasis(I, Strategy => "marking")
expectError "interrupted"
pressCtrlCSoon(); borderSolve I
expectError "time limit"
borderBasis(I, TimeLimit => 1/2)

-- Macaulay2's own handler is back.
expectError "interrupted"
pressCtrlCSoon(); while true do null

S = QQ[y,z];
J = ideal(y^2 + y*z - 1, z^2 - y);
assert(ideal borderBasis J == J); print "finished"
