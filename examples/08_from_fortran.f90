! u u~ > d d~ from Fortran: the virtual correction, and the I operator that cancels its poles.
program from_fortran
  use, intrinsic :: iso_c_binding, only: dp => c_double
  use amplgen
  implicit none
  procedure(amplgen_library), bind(c, name="uubar_ddbar_library") :: uubar_ddbar_library

  real(dp), parameter :: mu = 91.1876_dp
  real(dp) :: momenta(0:3, 4)
  type(amplgen_amplitude) :: amplitude
  type(amplgen_result) :: r
  type(amplgen_poles) :: counterterm

  momenta(:, 1) = [500, 0, 0, 500]
  momenta(:, 2) = [500, 0, 0, -500]
  momenta(:, 3) = [500, 400, 0, 300]
  momenta(:, 4) = [500, -400, 0, -300]

  call amplitude%create(uubar_ddbar_library(), incoming=[2, -2], outgoing=[1, -1])
  call amplitude%set("alpha_s", 0.118_dp)
  call amplitude%evaluate(momenta, mu, r)
  call amplitude%i_operator(momenta, mu, counterterm)

  print "(a)", amplitude%process
  print "(a, es20.12)", "born  ", r%born
  print "(a, 2a20)", "      ", "virtual", "I operator"
  print "(a, 2es20.12)", "finite", r%finite, counterterm%finite
  print "(a, 2es20.12)", "single", r%single_pole, counterterm%single_pole
  print "(a, 2es20.12)", "double", r%double_pole, counterterm%double_pole
  call amplitude%destroy()
end program
