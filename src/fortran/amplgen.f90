! amplgen's Fortran 2018 module. Compile it with your own compiler, and link a generated library and libamplgen.
! Each procedure does what the member of amplgen::Evaluator with its name does; amplgen/evaluator.hpp has the details.
!
! A point is momenta(4, legs), with E, px, py, pz in GeV. Legs are counted from 1, and channels from 0.
! Misuse stops the program with its cause, unless `stat` is present: that is then not 0, and `message` has the cause.
module amplgen
  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: amplgen_library, amplgen_channel_count, amplgen_channel_process, amplgen_polarisation

  integer, parameter, public :: amplgen_ok = 0, amplgen_rescued = 1, amplgen_unstable = 2, amplgen_invalid = 3
  integer, parameter, public :: amplgen_precision_auto = 0, amplgen_precision_double = 1, amplgen_precision_high = 2
  integer, parameter, public :: amplgen_reduction_numerator = 0, amplgen_reduction_form_factors = 1
  integer, parameter, public :: amplgen_lo = 0, amplgen_nlo = 1, amplgen_loop_induced = 2, amplgen_loop_interference = 3
  integer, parameter, public :: amplgen_colour_flow = 0, amplgen_colour_trace = 1

  type, bind(c), public :: amplgen_result
    real(c_double) :: born, finite, single_pole, double_pole, accuracy
    integer(c_int) :: status
  end type

  type, bind(c), public :: amplgen_poles
    real(c_double) :: finite, single_pole, double_pole
  end type

  type, public :: amplgen_leg
    character(:), allocatable :: name
    real(c_double) :: mass
    integer :: pdg, spin_states, colours
    logical :: incoming, massless_vector
  end type

  type, public :: amplgen_parameter
    character(:), allocatable :: name, slha
    real(c_double) :: value, imaginary
    logical :: derived, fixed
  end type

  ! next(i) is the leg at which the colour line from leg i ends, or 0. The name counts legs from 0.
  type, public :: amplgen_basis_vector
    character(:), allocatable :: name
    integer, allocatable :: next(:)
  end type

  ! Use one for each thread. An assignment gives a second name for the same evaluator; `create` makes a new one.
  type, public :: amplgen_amplitude
    type(c_ptr), private :: handle = c_null_ptr
    character(:), allocatable :: process, message
    integer :: order = amplgen_lo, alpha_s_power = 0, light_flavours = 0
  contains
    procedure, private :: create_by_number, create_by_pdg, create_copy, evaluate_point, evaluate_batch
    generic :: create => create_by_number, create_by_pdg, create_copy
    generic :: evaluate => evaluate_point, evaluate_batch
    procedure :: destroy, legs, parameters, set, get, set_precision, set_reduction, set_accuracy_target, set_threads
    procedure :: evaluate_helicity, rescale, born, colour_correlated, spin_correlated, spin_tensor, i_operator
    procedure :: partial_amplitudes, colour_vectors, colour_matrix
  end type

  abstract interface
    ! For a library NAME, declare: procedure(amplgen_library), bind(c, name="NAME_library") :: NAME_library
    type(c_ptr) function amplgen_library() bind(c)
      import
    end function
  end interface

  type, bind(c) :: c_description
    type(c_ptr) :: process
    integer(c_size_t) :: legs, parameters
    integer(c_int) :: order, alpha_s_power, light_flavours
  end type

  type, bind(c) :: c_leg
    type(c_ptr) :: name
    real(c_double) :: mass
    integer(c_int) :: pdg, incoming, spin_states, colours, massless_vector
  end type

  type, bind(c) :: c_parameter
    type(c_ptr) :: name, slha
    real(c_double) :: value, imaginary
    integer(c_int) :: derived, fixed
  end type

  include "amplgen_c.inc"

contains

  integer function amplgen_channel_count(library)
    type(c_ptr), intent(in) :: library
    amplgen_channel_count = int(c_channel_count(library))
  end function

  ! The process line of a channel, or "" if there is none with this number.
  function amplgen_channel_process(library, channel) result(process)
    type(c_ptr), intent(in) :: library
    integer, intent(in) :: channel
    character(:), allocatable :: process
    call copy_text(c_channel_process(library, int(channel, c_size_t)), process)
  end function

  ! The polarisation vector of helicity +1 for a light-like momentum, orthogonal to `reference`.
  function amplgen_polarisation(momentum, reference) result(vector)
    real(c_double), intent(in) :: momentum(4), reference(4)
    complex(c_double_complex) :: vector(4)
    if (c_polarisation(momentum, reference, vector, 1_c_size_t) /= 0) error stop "amplgen: an argument is missing"
  end function

  subroutine create_by_number(self, library, channel, stat)
    class(amplgen_amplitude), intent(inout) :: self
    type(c_ptr), intent(in) :: library
    integer, intent(in) :: channel
    integer, intent(out), optional :: stat
    call adopt(self, c_create(library, int(channel, c_size_t)), stat)
  end subroutine

  ! The channel with these PDG numbers, in any order within each list. Momenta then come in that order.
  subroutine create_by_pdg(self, library, incoming, outgoing, stat)
    class(amplgen_amplitude), intent(inout) :: self
    type(c_ptr), intent(in) :: library
    integer, intent(in) :: incoming(:), outgoing(:)
    integer, intent(out), optional :: stat
    call adopt(self, c_create_by_pdg(library, int(incoming, c_int), size(incoming, kind=c_size_t), &
                                     int(outgoing, c_int), size(outgoing, kind=c_size_t)), stat)
  end subroutine

  ! An independent evaluator with the channel and the settings of `other`.
  subroutine create_copy(self, other, stat)
    class(amplgen_amplitude), intent(inout) :: self
    type(amplgen_amplitude), intent(in) :: other
    integer, intent(out), optional :: stat
    call adopt(self, c_copy(other%handle), stat)
  end subroutine

  subroutine destroy(self)
    class(amplgen_amplitude), intent(inout) :: self
    call c_destroy(self%handle)
    self%handle = c_null_ptr
  end subroutine

  subroutine legs(self, list)
    class(amplgen_amplitude), intent(inout) :: self
    type(amplgen_leg), allocatable, intent(out) :: list(:)
    type(c_description) :: description
    type(c_leg) :: leg
    integer(c_size_t) :: i
    call check(self, c_describe(self%handle, description))
    allocate (list(description%legs))
    do i = 1, description%legs
      call check(self, c_describe_leg(self%handle, i - 1, leg))
      list(i) = amplgen_leg("", leg%mass, leg%pdg, leg%spin_states, leg%colours, leg%incoming /= 0, &
                            leg%massless_vector /= 0)
      call copy_text(leg%name, list(i)%name)
    end do
  end subroutine

  subroutine parameters(self, list)
    class(amplgen_amplitude), intent(inout) :: self
    type(amplgen_parameter), allocatable, intent(out) :: list(:)
    type(c_description) :: description
    type(c_parameter) :: item
    integer(c_size_t) :: i
    call check(self, c_describe(self%handle, description))
    allocate (list(description%parameters))
    do i = 1, description%parameters
      call check(self, c_describe_parameter(self%handle, i - 1, item))
      list(i) = amplgen_parameter("", "", item%value, item%imaginary, item%derived /= 0, item%fixed /= 0)
      call copy_text(item%name, list(i)%name)
      call copy_text(item%slha, list(i)%slha)
    end do
  end subroutine

  subroutine set(self, name, value, stat)
    class(amplgen_amplitude), intent(inout) :: self
    character(*), intent(in) :: name
    real(c_double), intent(in) :: value
    integer, intent(out), optional :: stat
    call check(self, c_set(self%handle, trim(name)//c_null_char, value), stat)
  end subroutine

  subroutine get(self, name, value, stat)
    class(amplgen_amplitude), intent(inout) :: self
    character(*), intent(in) :: name
    real(c_double), intent(out) :: value
    integer, intent(out), optional :: stat
    call check(self, c_get(self%handle, trim(name)//c_null_char, value), stat)
  end subroutine

  subroutine set_precision(self, precision, stat)
    class(amplgen_amplitude), intent(inout) :: self
    integer, intent(in) :: precision
    integer, intent(out), optional :: stat
    call check(self, c_set_precision(self%handle, int(precision, c_int)), stat)
  end subroutine

  subroutine set_reduction(self, reduction, stat)
    class(amplgen_amplitude), intent(inout) :: self
    integer, intent(in) :: reduction
    integer, intent(out), optional :: stat
    call check(self, c_set_reduction(self%handle, int(reduction, c_int)), stat)
  end subroutine

  subroutine set_accuracy_target(self, target, stat)
    class(amplgen_amplitude), intent(inout) :: self
    real(c_double), intent(in) :: target
    integer, intent(out), optional :: stat
    call check(self, c_set_accuracy_target(self%handle, target), stat)
  end subroutine

  subroutine set_threads(self, threads, stat)
    class(amplgen_amplitude), intent(inout) :: self
    integer, intent(in) :: threads
    integer, intent(out), optional :: stat
    call check(self, c_set_threads(self%handle, int(threads, c_size_t)), stat)
  end subroutine

  subroutine evaluate_point(self, momenta, mu, result, stat)
    class(amplgen_amplitude), intent(inout) :: self
    real(c_double), intent(in) :: momenta(:, :), mu
    type(amplgen_result), intent(out) :: result
    integer, intent(out), optional :: stat
    if (.not. fits(self, size(momenta, 1) == 4, "momenta(4, legs)", stat)) return
    call check(self, c_evaluate(self%handle, momenta, size(momenta, 2, c_size_t), mu, result), stat)
  end subroutine

  subroutine evaluate_batch(self, momenta, mu, results, stat)
    class(amplgen_amplitude), intent(inout) :: self
    real(c_double), intent(in) :: momenta(:, :, :), mu(:)
    type(amplgen_result), intent(out) :: results(:)
    integer, intent(out), optional :: stat
    if (.not. fits(self, size(momenta, 1) == 4 .and. all([size(mu), size(results)] == size(momenta, 3)), &
                   "momenta(4, legs, points), mu(points), results(points)", stat)) return
    call check(self, c_evaluate_batch(self%handle, momenta, size(momenta, 2, c_size_t), mu, results, &
                                      size(mu, kind=c_size_t)), stat)
  end subroutine

  subroutine evaluate_helicity(self, momenta, mu, helicities, result, stat)
    class(amplgen_amplitude), intent(inout) :: self
    real(c_double), intent(in) :: momenta(:, :), mu
    integer, intent(in) :: helicities(:)
    type(amplgen_result), intent(out) :: result
    integer, intent(out), optional :: stat
    if (.not. fits(self, all(shape(momenta) == [4, size(helicities)]), &
                   "momenta(4, legs), helicities(legs)", stat)) return
    call check(self, c_evaluate_helicity(self%handle, momenta, size(momenta, 2, c_size_t), mu, int(helicities, c_int), &
                                         result, 1_c_size_t), stat)
  end subroutine

  subroutine rescale(self, result, mu, alpha_s, new_mu, new_alpha_s, moved, stat)
    class(amplgen_amplitude), intent(inout) :: self
    type(amplgen_result), intent(in) :: result
    real(c_double), intent(in) :: mu, alpha_s, new_mu, new_alpha_s
    type(amplgen_result), intent(out) :: moved
    integer, intent(out), optional :: stat
    call check(self, c_rescale(self%handle, result, mu, alpha_s, new_mu, new_alpha_s, moved, 1_c_size_t), stat)
  end subroutine

  subroutine born(self, momenta, value, stat)
    class(amplgen_amplitude), intent(inout) :: self
    real(c_double), intent(in) :: momenta(:, :)
    real(c_double), intent(out) :: value
    integer, intent(out), optional :: stat
    if (.not. fits(self, size(momenta, 1) == 4, "momenta(4, legs)", stat)) return
    call check(self, c_born(self%handle, momenta, size(momenta, 2, c_size_t), value, 1_c_size_t), stat)
  end subroutine

  subroutine colour_correlated(self, momenta, out, stat)
    class(amplgen_amplitude), intent(inout) :: self
    real(c_double), intent(in) :: momenta(:, :)
    real(c_double), intent(out) :: out(:, :)
    integer, intent(out), optional :: stat
    if (.not. fits(self, size(momenta, 1) == 4 .and. all(shape(out) == size(momenta, 2)), &
                   "momenta(4, legs), out(legs, legs)", stat)) return
    call check(self, c_colour_correlated(self%handle, momenta, size(momenta, 2, c_size_t), out, 1_c_size_t), stat)
  end subroutine

  subroutine spin_correlated(self, momenta, leg, vector, value, out, stat)
    class(amplgen_amplitude), intent(inout) :: self
    real(c_double), intent(in) :: momenta(:, :), vector(4)
    integer, intent(in) :: leg
    real(c_double), intent(out) :: value, out(:)
    integer, intent(out), optional :: stat
    if (.not. fits(self, all(shape(momenta) == [4, size(out)]) .and. leg >= 1 .and. leg <= size(out), &
                   "momenta(4, legs), out(legs), a leg from 1 to legs", stat)) return
    call check(self, c_spin_correlated(self%handle, momenta, size(momenta, 2, c_size_t), int(leg - 1, c_size_t), &
                                       vector, value, out, 1_c_size_t), stat)
  end subroutine

  subroutine spin_tensor(self, momenta, leg, value, out, stat)
    class(amplgen_amplitude), intent(inout) :: self
    real(c_double), intent(in) :: momenta(:, :)
    integer, intent(in) :: leg
    real(c_double), intent(out) :: value, out(:, :)
    integer, intent(out), optional :: stat
    if (.not. fits(self, size(momenta, 1) == 4 .and. all(shape(out) == 4) .and. leg >= 1 .and. leg <= size(momenta, 2), &
                   "momenta(4, legs), out(4, 4), a leg from 1 to legs", stat)) return
    call check(self, c_spin_tensor(self%handle, momenta, size(momenta, 2, c_size_t), int(leg - 1, c_size_t), value, out, &
                                   1_c_size_t), stat)
  end subroutine

  subroutine i_operator(self, momenta, mu, poles, stat)
    class(amplgen_amplitude), intent(inout) :: self
    real(c_double), intent(in) :: momenta(:, :), mu
    type(amplgen_poles), intent(out) :: poles
    integer, intent(out), optional :: stat
    if (.not. fits(self, size(momenta, 1) == 4, "momenta(4, legs)", stat)) return
    call check(self, c_i_operator(self%handle, momenta, size(momenta, 2, c_size_t), mu, poles, 1_c_size_t), stat)
  end subroutine

  subroutine partial_amplitudes(self, momenta, helicities, basis, out, stat)
    class(amplgen_amplitude), intent(inout) :: self
    real(c_double), intent(in) :: momenta(:, :)
    integer, intent(in) :: helicities(:), basis
    complex(c_double_complex), intent(out) :: out(:)
    integer, intent(out), optional :: stat
    integer(c_size_t) :: n
    n = vector_count(self, basis, stat)
    if (n == 0) return
    if (.not. fits(self, all(shape(momenta) == [4, size(helicities)]) .and. size(out) == n, &
                   "momenta(4, legs), helicities(legs), out(colour vectors)", stat)) return
    call check(self, c_partial_amplitudes(self%handle, momenta, size(momenta, 2, c_size_t), int(helicities, c_int), &
                                          int(basis, c_int), out, 1_c_size_t), stat)
  end subroutine

  subroutine colour_vectors(self, basis, list, stat)
    class(amplgen_amplitude), intent(inout) :: self
    integer, intent(in) :: basis
    type(amplgen_basis_vector), allocatable, intent(out) :: list(:)
    integer, intent(out), optional :: stat
    type(c_description) :: description
    type(c_ptr) :: name
    integer(c_int), allocatable :: next(:)
    integer(c_size_t) :: i, n
    n = vector_count(self, basis, stat)
    allocate (list(n))
    if (n == 0) return
    call check(self, c_describe(self%handle, description))
    allocate (next(description%legs))
    do i = 1, n
      call check(self, c_colour_vector(self%handle, int(basis, c_int), i - 1, name, next))
      list(i)%next = next + 1
      call copy_text(name, list(i)%name)
    end do
  end subroutine

  subroutine colour_matrix(self, basis, matrix, stat)
    class(amplgen_amplitude), intent(inout) :: self
    integer, intent(in) :: basis
    real(c_double), allocatable, intent(out) :: matrix(:, :)
    integer, intent(out), optional :: stat
    integer(c_size_t) :: n
    n = vector_count(self, basis, stat)
    allocate (matrix(n, n))
    if (n > 0) call check(self, c_colour_matrix(self%handle, int(basis, c_int), matrix), stat)
  end subroutine

  ! 0 on misuse.
  function vector_count(self, basis, stat) result(n)
    class(amplgen_amplitude), intent(inout) :: self
    integer, intent(in) :: basis
    integer, intent(out), optional :: stat
    integer(c_size_t) :: n
    n = 0
    call check(self, c_colour_vector_count(self%handle, int(basis, c_int), n), stat)
  end function

  ! Takes a new evaluator in the place of the present one, which stays if the new one could not be made.
  subroutine adopt(self, handle, stat)
    class(amplgen_amplitude), intent(inout) :: self
    type(c_ptr), intent(in) :: handle
    integer, intent(out), optional :: stat
    type(c_description) :: description
    call check(self, merge(0_c_int, -1_c_int, c_associated(handle)), stat)
    if (.not. c_associated(handle)) return
    call self%destroy()
    self%handle = handle
    call check(self, c_describe(handle, description))
    call copy_text(description%process, self%process)
    self%order = description%order
    self%alpha_s_power = description%alpha_s_power
    self%light_flavours = description%light_flavours
  end subroutine

  subroutine check(self, code, stat)
    class(amplgen_amplitude), intent(inout) :: self
    integer(c_int), intent(in) :: code
    integer, intent(out), optional :: stat
    if (present(stat)) stat = 0
    if (code == 0) return
    call copy_text(c_last_error(), self%message)
    call fail(self, stat)
  end subroutine

  logical function fits(self, condition, needed, stat)
    class(amplgen_amplitude), intent(inout) :: self
    logical, intent(in) :: condition
    character(*), intent(in) :: needed
    integer, intent(out), optional :: stat
    fits = condition
    if (present(stat)) stat = 0
    if (fits) return
    self%message = "the arguments must be "//needed
    call fail(self, stat)
  end function

  subroutine fail(self, stat)
    class(amplgen_amplitude), intent(in) :: self
    integer, intent(out), optional :: stat
    if (.not. present(stat)) error stop "amplgen: "//self%message
    stat = -1
  end subroutine

  subroutine copy_text(address, text)
    type(c_ptr), intent(in) :: address
    character(:), allocatable, intent(out) :: text
    character(kind=c_char), pointer :: letters(:)
    text = ""
    if (.not. c_associated(address)) return
    call c_f_pointer(address, letters, [c_strlen(address)])
    text = transfer(letters, repeat(" ", size(letters)))
  end subroutine

end module
