! Tries each procedure of the module, rightly and wrongly. It ends with misuse that must stop it.
program client
  use, intrinsic :: iso_c_binding, only: dp => c_double
  use amplgen
  implicit none
  procedure(amplgen_library), bind(c, name="two_channels_library") :: library

  real(dp), parameter :: pi = acos(-1.0_dp), mu = 100
  real(dp), parameter :: point(4, 4) = 100*reshape([5, 0, 0, 5, 5, 0, 0, -5, 5, 4, 0, 3, 5, -4, 0, -3], [4, 4])
  type(amplgen_amplitude) :: gluons, other
  type(amplgen_result) :: r, part, batch(3)
  type(amplgen_poles) :: poles
  type(amplgen_leg), allocatable :: legs(:)
  type(amplgen_parameter), allocatable :: parameters(:)
  real(dp) :: value, total, colour(4, 4), tensor(4, 4), first(4), second(4)
  complex(dp) :: vector(4), partial(3)
  type(amplgen_basis_vector), allocatable :: traces(:)
  real(dp), allocatable :: matrix(:, :)
  integer :: stat, i, k

  call require(amplgen_channel_count(library()) == 2, "count")
  call require(amplgen_channel_process(library(), 1) == "u u~ > g g", "process")
  call require(amplgen_channel_process(library(), 2) == "", "no process")
  call gluons%born(point, value, stat)
  call require(stat /= 0, "not created")
  call gluons%create(library(), 2, stat)
  call require(stat /= 0 .and. index(gluons%message, "no channel 2") > 0, "no channel")
  call gluons%create(library(), [-2, 2], [21, 21], stat)
  call require(stat == 0 .and. gluons%process == "u~ u > g g", "by PDG numbers")
  call require(all([gluons%order, gluons%alpha_s_power, gluons%light_flavours] == [amplgen_nlo, 2, 5]), "description")
  call gluons%legs(legs)
  call require(all(legs%pdg == [-2, 2, 21, 21]) .and. all(legs%colours == [3, 3, 8, 8]), "legs")
  call require(legs(1)%name == "u~" .and. all(legs%incoming .neqv. legs%massless_vector), "kinds of legs")

  call gluons%set("alpha_s   ", 0.1_dp)
  call gluons%get("alpha_s", value)
  call gluons%parameters(parameters)
  k = findloc([(parameters(i)%name == "alpha_s", i=1, size(parameters))], .true., 1)
  call require(near(value, 0.1_dp) .and. near(parameters(k)%value, 0.1_dp) .and. .not. parameters(k)%derived, "alpha_s")

  ! The closed form of the Born, with t = -0.2 s and u = -0.8 s.
  call gluons%evaluate(point, mu, r)
  call gluons%born(point, value)
  call require(r%status == amplgen_ok .and. near(value, r%born), "born")
  call require(near(r%born, (0.4_dp*pi)**2*0.68_dp*(16/(27*0.16_dp) - 4/3.0_dp)), "closed form")
  call gluons%i_operator(point, mu, poles)
  call require(near(-poles%single_pole, r%single_pole) .and. near(-poles%double_pole, r%double_pole), "poles")

  call gluons%colour_correlated(point, colour)
  call require(near(colour(3, 3), 3*r%born) .and. near(-sum(colour(2:, 1)), 4*r%born/3), "colour")
  vector = sqrt(2.0_dp)*amplgen_polarisation(point(:, 3), point(:, 1))
  call gluons%spin_correlated(point, 3, real(vector), value, first)
  call gluons%spin_correlated(point, 3, aimag(vector), total, second)
  call require(near(value + total, r%born) .and. all(near(first + second, colour(:, 3))), "spin")
  call gluons%spin_tensor(point, 3, total, tensor)
  call require(near(total, r%born) .and. near(tensor(2, 2) + tensor(3, 3) + tensor(4, 4), r%born), "spin tensor")

  total = 0
  do i = 0, 15
    call gluons%evaluate_helicity(point, mu, [(merge(1, -1, btest(i, k)), k=0, 3)], part)
    total = total + part%finite
  end do
  call require(near(total, r%finite), "helicities")

  call gluons%colour_vectors(amplgen_colour_trace, traces)
  call require(size(traces) == 3, "colour vectors")
  call require(traces(2)%name == "(t2 t3)[0,1]" .and. all(traces(2)%next == [3, 0, 4, 2]), "a colour vector")
  call gluons%colour_matrix(amplgen_colour_trace, matrix)
  call gluons%partial_amplitudes(point, [1, -1, 1, -1], amplgen_colour_trace, partial)
  call gluons%evaluate_helicity(point, mu, [1, -1, 1, -1], part)
  call require(part%born > 0 .and. near(real(dot_product(partial, matmul(matrix, partial))), part%born), "partial")
  call gluons%partial_amplitudes(point, [1, -1, 1, -1], amplgen_colour_flow, partial, stat)
  call require(stat /= 0 .and. index(gluons%message, "out(colour vectors)") > 0, "too few partial amplitudes")
  call gluons%colour_matrix(2, matrix, stat)
  call require(stat /= 0 .and. index(gluons%message, "no colour basis 2") > 0, "no basis")

  call other%create(gluons)
  call gluons%destroy()
  call other%rescale(r, mu, 0.1_dp, 3*mu, 0.12_dp, part)
  call other%set("alpha_s", 0.12_dp)
  call other%set_threads(2)
  call other%set_precision(amplgen_precision_high)
  call other%set_reduction(amplgen_reduction_form_factors)
  call other%set_accuracy_target(1e-12_dp)
  call other%evaluate(spread(point, 3, 3), [mu, -mu, 3*mu], batch)
  call require(all(batch%status == [amplgen_ok, amplgen_invalid, amplgen_ok]), "batch")
  call require(near(batch(3)%finite, part%finite), "rescale")

  call other%evaluate(spread(point, 3, 3), [mu], batch, stat)
  call require(stat /= 0 .and. index(other%message, "mu(points)") > 0, "too few scales")
  call other%evaluate(point(:, :3), mu, r, stat)
  call require(stat /= 0 .and. index(other%message, "4 legs") > 0, "too few legs")
  print "(a)", "passed"
  call other%set("alpha_z", 0.1_dp)

contains

  elemental logical function near(a, b)
    real(dp), intent(in) :: a, b
    near = abs(a - b) <= 1e-9_dp*abs(b)
  end function

  subroutine require(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what
    if (.not. holds) error stop "failed: "//what
  end subroutine

end program
