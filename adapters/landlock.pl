# `perl landlock.pl PRCTL FOLDER... -- PROGRAM ARGUMENTS...` runs a program that can change files only in those folders.
# The kernel holds it to that, and all that it starts. Node cannot make these system calls, and nearly every Linux has Perl.
# PRCTL is the number of the system call prctl, which depends on the processor.
my ($CREATE_RULESET, $ADD_RULE, $RESTRICT_SELF, $NO_NEW_PRIVILEGES) = (444, 445, 446, 38);
my ($WRITE_FILE, $REMOVE_AND_MAKE, $MOVE, $TRUNCATE) = (1 << 1, 0x1ff0, 1 << 13, 1 << 14);
my $CHANGE = $WRITE_FILE | $REMOVE_AND_MAKE | $MOVE | $TRUNCATE;

# A kernel before 6.2 cannot refuse to truncate a file, and so fails here.
my $handled = pack("Q", $CHANGE);
my $ruleset = syscall($CREATE_RULESET, $handled, length $handled, 0);
die "Landlock is not available: $!\n" if $ruleset < 0;

sub allow {
    my ($path, $rights) = @_;
    sysopen(my $folder, $path, 0) or return;
    my $rule = pack("Ql", $rights, fileno $folder);
    syscall($ADD_RULE, $ruleset, 1, $rule, 0) == 0 or die "Landlock refused a rule for $path: $!\n";
}

my $prctl = 0 + shift;
allow($_, $WRITE_FILE | $TRUNCATE) for "/dev", "/proc";
while ((my $path = shift) ne "--") { allow($path, $CHANGE) }
syscall($prctl, $NO_NEW_PRIVILEGES, 1, 0, 0, 0) == 0 and syscall($RESTRICT_SELF, $ruleset, 0) == 0
    or die "Landlock could not be turned on: $!\n";
exec { $ARGV[0] } @ARGV or die qq{"$ARGV[0]" was not found\n};
