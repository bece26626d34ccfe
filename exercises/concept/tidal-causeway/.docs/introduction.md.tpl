# Introduction

%{concept:numbers}

%{concept:conditionals}
