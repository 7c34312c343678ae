! The functions of amplgen/amplgen.h, for amplgen.f90. Where the module passes one point, an array is a scalar here.
interface
  integer(c_size_t) function c_strlen(text) bind(c, name="strlen")
    import
    type(c_ptr), value :: text
  end function
  type(c_ptr) function c_last_error() bind(c, name="amplgen_last_error")
    import
  end function
  integer(c_size_t) function c_channel_count(library) bind(c, name="amplgen_channel_count")
    import
    type(c_ptr), value :: library
  end function
  type(c_ptr) function c_channel_process(library, channel) bind(c, name="amplgen_channel_process")
    import
    type(c_ptr), value :: library
    integer(c_size_t), value :: channel
  end function
  type(c_ptr) function c_create(library, channel) bind(c, name="amplgen_create")
    import
    type(c_ptr), value :: library
    integer(c_size_t), value :: channel
  end function
  type(c_ptr) function c_create_by_pdg(library, incoming, incoming_count, outgoing, outgoing_count) &
      bind(c, name="amplgen_create_by_pdg")
    import
    type(c_ptr), value :: library
    integer(c_int), intent(in) :: incoming(*), outgoing(*)
    integer(c_size_t), value :: incoming_count, outgoing_count
  end function
  type(c_ptr) function c_copy(evaluator) bind(c, name="amplgen_copy")
    import
    type(c_ptr), value :: evaluator
  end function
  subroutine c_destroy(evaluator) bind(c, name="amplgen_destroy")
    import
    type(c_ptr), value :: evaluator
  end subroutine
  integer(c_int) function c_describe(evaluator, description) bind(c, name="amplgen_describe")
    import
    type(c_ptr), value :: evaluator
    type(c_description), intent(out) :: description
  end function
  integer(c_int) function c_describe_leg(evaluator, index, leg) bind(c, name="amplgen_describe_leg")
    import
    type(c_ptr), value :: evaluator
    integer(c_size_t), value :: index
    type(c_leg), intent(out) :: leg
  end function
  integer(c_int) function c_describe_parameter(evaluator, index, item) bind(c, name="amplgen_describe_parameter")
    import
    type(c_ptr), value :: evaluator
    integer(c_size_t), value :: index
    type(c_parameter), intent(out) :: item
  end function
  integer(c_int) function c_set(evaluator, name, value) bind(c, name="amplgen_set")
    import
    type(c_ptr), value :: evaluator
    character(kind=c_char), intent(in) :: name(*)
    real(c_double), value :: value
  end function
  integer(c_int) function c_get(evaluator, name, value) bind(c, name="amplgen_get")
    import
    type(c_ptr), value :: evaluator
    character(kind=c_char), intent(in) :: name(*)
    real(c_double), intent(out) :: value
  end function
  integer(c_int) function c_set_precision(evaluator, precision) bind(c, name="amplgen_set_precision")
    import
    type(c_ptr), value :: evaluator
    integer(c_int), value :: precision
  end function
  integer(c_int) function c_set_reduction(evaluator, reduction) bind(c, name="amplgen_set_reduction")
    import
    type(c_ptr), value :: evaluator
    integer(c_int), value :: reduction
  end function
  integer(c_int) function c_set_accuracy_target(evaluator, target) bind(c, name="amplgen_set_accuracy_target")
    import
    type(c_ptr), value :: evaluator
    real(c_double), value :: target
  end function
  integer(c_int) function c_set_threads(evaluator, threads) bind(c, name="amplgen_set_threads")
    import
    type(c_ptr), value :: evaluator
    integer(c_size_t), value :: threads
  end function
  integer(c_int) function c_evaluate(evaluator, momenta, legs, mu, result) bind(c, name="amplgen_evaluate")
    import
    type(c_ptr), value :: evaluator
    real(c_double), intent(in) :: momenta(*)
    integer(c_size_t), value :: legs
    real(c_double), value :: mu
    type(amplgen_result), intent(out) :: result
  end function
  integer(c_int) function c_evaluate_batch(evaluator, momenta, legs, mu, results, points) &
      bind(c, name="amplgen_evaluate_batch")
    import
    type(c_ptr), value :: evaluator
    real(c_double), intent(in) :: momenta(*), mu(*)
    integer(c_size_t), value :: legs, points
    type(amplgen_result), intent(out) :: results(*)
  end function
  integer(c_int) function c_evaluate_helicity(evaluator, momenta, legs, mu, helicities, result, points) &
      bind(c, name="amplgen_evaluate_helicity")
    import
    type(c_ptr), value :: evaluator
    real(c_double), intent(in) :: momenta(*), mu
    integer(c_size_t), value :: legs, points
    integer(c_int), intent(in) :: helicities(*)
    type(amplgen_result), intent(out) :: result
  end function
  integer(c_int) function c_rescale(evaluator, result, mu, alpha_s, new_mu, new_alpha_s, moved, points) &
      bind(c, name="amplgen_rescale")
    import
    type(c_ptr), value :: evaluator
    type(amplgen_result), intent(in) :: result
    real(c_double), intent(in) :: mu, alpha_s, new_mu, new_alpha_s
    type(amplgen_result), intent(out) :: moved
    integer(c_size_t), value :: points
  end function
  integer(c_int) function c_born(evaluator, momenta, legs, born, points) bind(c, name="amplgen_born")
    import
    type(c_ptr), value :: evaluator
    real(c_double), intent(in) :: momenta(*)
    integer(c_size_t), value :: legs, points
    real(c_double), intent(out) :: born
  end function
  integer(c_int) function c_colour_correlated(evaluator, momenta, legs, out, points) &
      bind(c, name="amplgen_colour_correlated")
    import
    type(c_ptr), value :: evaluator
    real(c_double), intent(in) :: momenta(*)
    integer(c_size_t), value :: legs, points
    real(c_double), intent(out) :: out(*)
  end function
  integer(c_int) function c_spin_correlated(evaluator, momenta, legs, leg, vector, born, out, points) &
      bind(c, name="amplgen_spin_correlated")
    import
    type(c_ptr), value :: evaluator
    real(c_double), intent(in) :: momenta(*), vector(4)
    integer(c_size_t), value :: legs, leg, points
    real(c_double), intent(out) :: born, out(*)
  end function
  integer(c_int) function c_spin_tensor(evaluator, momenta, legs, leg, born, out, points) &
      bind(c, name="amplgen_spin_tensor")
    import
    type(c_ptr), value :: evaluator
    real(c_double), intent(in) :: momenta(*)
    integer(c_size_t), value :: legs, leg, points
    real(c_double), intent(out) :: born, out(*)
  end function
  integer(c_int) function c_i_operator(evaluator, momenta, legs, mu, poles, points) bind(c, name="amplgen_i_operator")
    import
    type(c_ptr), value :: evaluator
    real(c_double), intent(in) :: momenta(*), mu
    integer(c_size_t), value :: legs, points
    type(amplgen_poles), intent(out) :: poles
  end function
  integer(c_int) function c_colour_vector_count(evaluator, basis, count) bind(c, name="amplgen_colour_vector_count")
    import
    type(c_ptr), value :: evaluator
    integer(c_int), value :: basis
    integer(c_size_t), intent(inout) :: count
  end function
  integer(c_int) function c_colour_vector(evaluator, basis, index, name, next) bind(c, name="amplgen_colour_vector")
    import
    type(c_ptr), value :: evaluator
    integer(c_int), value :: basis
    integer(c_size_t), value :: index
    type(c_ptr), intent(out) :: name
    integer(c_int), intent(out) :: next(*)
  end function
  integer(c_int) function c_colour_matrix(evaluator, basis, out) bind(c, name="amplgen_colour_matrix")
    import
    type(c_ptr), value :: evaluator
    integer(c_int), value :: basis
    real(c_double), intent(out) :: out(*)
  end function
  integer(c_int) function c_partial_amplitudes(evaluator, momenta, legs, helicities, basis, out, points) &
      bind(c, name="amplgen_partial_amplitudes")
    import
    type(c_ptr), value :: evaluator
    real(c_double), intent(in) :: momenta(*)
    integer(c_size_t), value :: legs, points
    integer(c_int), intent(in) :: helicities(*)
    integer(c_int), value :: basis
    complex(c_double_complex), intent(out) :: out(*)
  end function
  integer(c_int) function c_polarisation(momentum, reference, vector, count) bind(c, name="amplgen_polarisation")
    import
    real(c_double), intent(in) :: momentum(4), reference(4)
    complex(c_double_complex), intent(out) :: vector(4)
    integer(c_size_t), value :: count
  end function
end interface
